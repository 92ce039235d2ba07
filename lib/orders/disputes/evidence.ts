import { z } from 'zod';
import { transaction } from '@/db/connection';
import { insertEvent, listEvents, lockOrder, type Order } from '@/db/orders';
import type { Evidence } from '@/db/schema/shapes/payment';
import { now } from '@/lib/clock';
import { lineName } from '../bill-rows';
import type { OrderRecord } from '../order-record';
import { parcelsOf } from '../parcels';
import { isCalledOff } from '../states';

/** The shop's own limit for each text. Amazon publishes none. */
export const LONGEST_EVIDENCE = 2000;

const field = z.enum(['products', 'carrier', 'trackingNumber', 'downloadedAt', 'other']);
type Field = z.infer<typeof field>;

/** Amazon's name for what each field of a contest holds. */
const types: Record<Field, Evidence['evidenceType']> = {
  products: 'ProductDescription',
  carrier: 'CarrierName',
  trackingNumber: 'TrackingNumber',
  downloadedAt: 'DownloadDateTime',
  other: 'Other',
};

export const evidenceSchema = z
  .partialRecord(field, z.string().trim().max(LONGEST_EVIDENCE))
  .transform((texts) =>
    field.options.flatMap((name): Evidence[] =>
      texts[name] ? [{ evidenceType: types[name], evidenceText: texts[name] }] : [],
    ),
  )
  .refine((evidence) => evidence.length > 0, 'Give at least one piece of evidence.');

/** What the shop knows that speaks for the merchant. */
export async function knownEvidence(record: OrderRecord): Promise<Record<Field, string>> {
  const { order } = record;
  const parcels = parcelsOf(record);
  const fetches = (await listEvents(order.id)).filter(({ kind }) => kind === 'downloaded');
  const list = (texts: (string | null)[]) =>
    [...new Set(texts.filter(Boolean))].join(', ').slice(0, LONGEST_EVIDENCE);
  return {
    products: list(order.bill.lines.map((line) => `${line.quantity} × ${lineName(line)}`)),
    carrier: list(parcels.map(({ carrier }) => carrier)),
    trackingNumber: list(parcels.map(({ trackingNumber }) => trackingNumber)),
    downloadedAt: list(fetches.map(({ at }) => at.toISOString().replace(/\.\d+/, ''))),
    other: '',
  };
}

/**
 * Puts the first fetch of each file on the timeline, since a dispute and a cancellation can turn on
 * it. False if a cancellation has got in first.
 */
export async function noteDownload({ id: orderId }: Order, downloadId: string): Promise<boolean> {
  const events = await listEvents(orderId);
  if (events.some(({ details }) => details.downloadId === downloadId)) return true;
  return transaction(async () => {
    if (isCalledOff(await lockOrder(orderId))) return false;
    const event = { orderId, at: now(), amount: null, needsAttention: false };
    await insertEvent({ ...event, kind: 'downloaded', details: { downloadId } });
    return true;
  });
}
