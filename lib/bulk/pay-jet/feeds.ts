import { findOldestRun } from '@/db/bulk';
import { transaction } from '@/db/connection';
import type { Operation } from '@/db/journal';
import {
  countBatchFilesSince,
  insertBatchFile,
  takeCallsForFile,
  takeOutOfFile,
} from '@/db/pay-jet/batch-files';
import { loadDispatches, saveDispatch } from '@/db/pay-jet/dispatches';
import { findRestoreOf } from '@/db/pay-jet/restores';
import { hasWaitingCalls } from '@/db/queued-calls';
import type { BatchRecord } from '@/db/schema/shapes/payment';
import {
  namePayJetBatch,
  payJetBatchRecord,
  type PayJetBatchAction,
} from '@/lib/amazon-pay/pay-jet/batch';
import { payJetKeys } from '@/lib/amazon/pay-jet/client';
import { dayOf, startOfDay } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { loadRecord } from '@/lib/orders/order-record';
import { amazonIdOf, unresolvedCall, type Payment } from '@/lib/payments/payment';
import type { Feeds } from '../ways';

/** A file is written in one transaction, which buyers wait for. */
const MOST_RECORDS = 1000;

export const feeds: Feeds = { tend: writeFile, jobs: {} };

/** Puts the calls that wait for a file into one, once their run has queued them all. */
async function writeFile(): Promise<boolean> {
  if (!(await hasWaitingCalls('file')) || (await findOldestRun('starting'))) return false;
  await transaction(async () => {
    const records: BatchRecord[] = [];
    for (const id of await takeCallsForFile(MOST_RECORDS))
      records.push(...(await batchRecordOf(id)));
    if (records.length === 0) return;

    const createdAt = now();
    const day = dayOf(createdAt);
    const counter = (await countBatchFilesSince(startOfDay(day))) + 1;
    const names = namePayJetBatch(payJetKeys().merchantId, day.replaceAll('-', ''), counter);
    await insertBatchFile({ ...names, records, size: records.length, state: 'out', createdAt });
  });
  return true;
}

async function batchRecordOf(paymentId: string): Promise<BatchRecord[]> {
  const { payment } = await loadRecord(paymentId);
  const operation = unresolvedCall(payment);
  if (!operation) return [];
  const { referenceId, call } = operation;

  // A backup does not know which files left after it was made.
  const action = (await findRestoreOf(paymentId)) ? undefined : await actionOf(payment, operation);
  if (!action) {
    await takeOutOfFile(referenceId);
    return [];
  }
  if ('amount' in call) await saveDispatch(paymentId, referenceId, { sentAt: now() });
  return [{ paymentId, referenceId, ...payJetBatchRecord(action) }];
}

/** Nothing, if an id is lost. Sent singly, the call asks for it. */
async function actionOf(
  payment: Payment,
  { call, referenceId: RefNr }: Operation,
): Promise<PayJetBatchAction | undefined> {
  const { sessionId: PayID, currency: Currency } = payment.permission;
  if (!PayID) return undefined;
  const ids = { PayID, TransID: amazonIdOf(payment), RefNr, Currency };
  const dispatches = await loadDispatches(payment.id);
  const parentId = 'chargeId' in call ? call.chargeId : 'captureId' in call ? call.captureId : '';
  const XID = dispatches.get(parentId)?.gatewayId;

  switch (call.kind) {
    case 'charge': {
      const Capture = call.captureNow ? 'AUTO' : 'MANUAL';
      return { action: 'AUTHORIZE', ...ids, Amount: call.amount, Capture };
    }
    case 'capture':
      return XID ? { action: 'CAPTURE', ...ids, Amount: call.amount, XID } : undefined;
    case 'refund':
      return XID ? { action: 'CREDIT', ...ids, Amount: call.amount, XID } : undefined;
    case 'release':
      return XID ? { action: 'RAN', PayID, XID } : undefined;
    case 'close':
      return { action: 'COR', PayID };
    case 'cancel':
      return { action: 'REVERSE', PayID };
    default:
      return undefined;
  }
}
