import { DAY } from '../clock';
import { randomHex } from '../merchant';
import { actThrough } from '../payments/permissions';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import type { Answer, Call, GatewayRequest } from './call';
import {
  BadParameter,
  fakedBy,
  isPending,
  pending,
  refusedByAmazon,
  SUCCESS,
  type Outcome,
} from './codes';
import type { Fields } from './fields';
import { inquire, inquireByTransId } from './inquiries';
import { authorize, capture, credit, release } from './money-calls';
import { notify } from './notifications';
import {
  close,
  confirm,
  getDetails,
  logIn,
  reverse,
  setAndConfirm,
  setDetails,
} from './order-calls';
import { actions, payments, type Action, type Payment } from './records';

/** By event token, or by page. */
export const CALLS = new Map<string, Call>([
  ['LGN', logIn],
  ['SOD', setDetails],
  ['GOD', getDetails],
  ['SCO', setAndConfirm],
  ['COD', confirm],
  ['ATH', authorize],
  ['RAN', release],
  ['COR', close],
  ['capture.aspx', capture],
  ['credit.aspx', credit],
  ['reverse.aspx', reverse],
  ['inquire.aspx', inquire],
  ['inquire24.aspx', inquireByTransId],
]);

const REQ_ID_LIFETIME = 365 * DAY;

export interface Result extends Answer {
  payment: Payment;
  xid?: string;
  outcome: Outcome;
}

/** Carries out a call or a batch's record. Run it in a transaction: it throws `BadParameter`. */
export function perform(sandbox: Sandbox, name: string, fields: Fields): Result {
  const call = CALLS.get(name);
  if (!call) throw new BadParameter('EventToken', 'unknown');
  fields.checkFormats();
  for (const needed of call.needs) fields.required(needed);

  const first = call.onlyReads ? undefined : firstAction(sandbox, fields.optional('ReqID'));
  // The worst that is known of a repeat: carried out anew while the first is open, else no XID.
  if (first && !isPending(first.outcome)) {
    return { payment: payments.get(sandbox, first.payId), outcome: first.outcome };
  }

  const payment = (call.payment ?? namedPayment)(sandbox, fields);
  const request = { payment, fields, xid: randomHex(32) };
  if (!call.onlyReads) return { ...request, ...act(sandbox, name, call, request) };
  const faked = fakedBy(fields.optional('OrderDesc'));
  return { ...request, outcome: faked ?? SUCCESS, ...(!faked && call.run(sandbox, request)) };
}

function act(sandbox: Sandbox, name: string, call: Call, request: GatewayRequest) {
  const { payment, fields, xid } = request;
  const faked = fakedBy(fields.optional('OrderDesc'));
  // Saved first, since Amazon may decide, and say so, before it answers.
  const action = actions.save(sandbox, {
    id: xid,
    payId: payment.id,
    call: name,
    reqId: fields.optional('ReqID'),
    amount: call.needs.includes('Amount') ? fields.money().amount : undefined,
    userData: fields.optional('UserData'),
    outcome: faked ?? (call.pendingAs ? pending(call.pendingAs) : SUCCESS),
    createdAt: sandbox.clock.now(),
  });
  if (faked) return { outcome: faked };
  try {
    const answer = sandbox.store.transaction(() => {
      if (payment.orderId) actThrough(sandbox, payment.orderId, 'pay-jet');
      return call.run(sandbox, request);
    });
    if (call.notifies) notify(sandbox, action);
    return { ...answer, outcome: actions.get(sandbox, xid).outcome };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const outcome = refusedByAmazon(error.message);
    actions.update(sandbox, xid, { outcome });
    return { outcome };
  }
}

function firstAction(sandbox: Sandbox, reqId: string | undefined): Action | undefined {
  if (!reqId || sandbox.faults.inForce.forgetReferences) return undefined;
  const since = sandbox.clock.now() - REQ_ID_LIFETIME;
  return actions.where(sandbox, 'reqId', reqId).find(({ createdAt }) => createdAt > since);
}

function namedPayment(sandbox: Sandbox, fields: Fields): Payment {
  const payment = payments.find(sandbox, fields.required('PayID'));
  if (!payment) throw new BadParameter('PayID', 'unknown');
  const { transId, orderId } = payment;
  if ((fields.optional('TransID') ?? transId) !== transId) {
    throw new BadParameter('TransID', 'invalid', 'A payment keeps the one of its LGN.');
  }
  if (orderId && (fields.optional('OrderReferenceID') ?? orderId) !== orderId) {
    throw new BadParameter('OrderReferenceID', 'invalid', 'A payment keeps its first one.');
  }
  return payment;
}
