import { amazon } from './amazon';

/** The server sets the price. No amount is ever taken from the browser. */
export const PRICE = { amount: '24.00', currencyCode: 'USD' };

export interface Order {
  number: string;
  state: string;
  chargeId: string | null;
  notifications: string[];
}

// In place of a database. Next loads a module more than once, so it is kept on `globalThis`.
const memory = globalThis as { orders?: Map<string, Order> };
/** By the id of their checkout session. */
export const orders = (memory.orders ??= new Map<string, Order>());

/** The state is always read from Amazon, so late or repeated news does no harm. */
export async function readState(order: Order) {
  if (!order.chargeId) return;
  order.state = (await amazon().getCharge(order.chargeId)).statusDetails.state;
}
