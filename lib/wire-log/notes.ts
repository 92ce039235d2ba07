import { createHash } from 'node:crypto';
import { transaction } from '@/db/connection';
import { saveCustomer, type AmazonIdentity, type Customer } from '@/db/customers';
import type { Bill } from '@/db/schema/shapes/bill';
import type { WireNote } from '@/db/schema/shapes/wire-log';
import { insertWireNote, moveWireNotes } from '@/db/wire-log';
import type { Exchange } from '@/lib/amazon-pay/transport';
import { fromNow, HOUR, now } from '@/lib/clock';
import { currentTrail, nextMark } from './cause';

// Each note is written in a transaction that the shop makes anyway, so none costs a commit.

interface Visitor {
  cartId?: string | null;
  customerId?: string | null;
}

/** As long as Amazon keeps a checkout open. What is older led to no order. */
const CHECKOUT_AGE = 3 * HOUR;

export async function addNote(owner: string, note: WireNote, customerId?: string | null) {
  const trail = currentTrail();
  await writeHeldCalls(owner, customerId);
  await insertWireNote({ owner, customerId, at: now(), mark: trail && nextMark(trail), note });
}

/** Buy Now's prices come before there is anything at Amazon to read, so they are the cart's. */
export function notePrice(bill: Bill, { cartId, customerId }: Visitor & { cartId: string }) {
  // Enough to tell that the buyer chose another address, and too little to tell which.
  const address = bill.address
    ? createHash('sha256').update(JSON.stringify(bill.address)).digest('hex').slice(0, 4)
    : undefined;
  const note = { kind: 'price', total: bill.total, address, delivery: bill.delivery?.id } as const;
  return addNote(currentTrail()?.paymentId ?? cartId, note, customerId);
}

/** The `onExchange` of a login. Nothing is kept of one that opens no session. */
export function holdCall({ error, ...texts }: Exchange): void {
  const trail = currentTrail();
  trail?.held.push({ call: { ...texts, error: error?.code ?? null }, mark: nextMark(trail) });
}

/** Saves the customer together with the calls that said who they are. */
export function saveLogin(identity: AmazonIdentity): Promise<Customer> {
  return transaction(async () => {
    const customer = await saveCustomer(identity);
    await writeHeldCalls(customer.id, customer.id);
    return customer;
  });
}

/** Gives a new order what its buyer did on the way to it. */
export async function adoptNotes(orderId: string, { cartId, customerId }: Visitor): Promise<void> {
  if (!cartId) return;
  const since = fromNow(-CHECKOUT_AGE).getTime();
  await moveWireNotes({ orderId, cartId, customerId: customerId ?? '', since });
}

async function writeHeldCalls(owner: string, customerId?: string | null): Promise<void> {
  for (const { call, mark } of currentTrail()?.held.splice(0) ?? []) {
    await insertWireNote({ owner, customerId, at: now(), mark, note: { kind: 'call', call } });
  }
}
