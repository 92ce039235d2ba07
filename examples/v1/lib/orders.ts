import { amazon } from './amazon';

/** The server sets the price. No amount is ever taken from the browser. */
export const PRICE = { Amount: '24.00', CurrencyCode: 'USD' };

export interface Order {
  number: string;
  state: string;
  authorizationId?: string;
  notifications: string[];
}

// In place of a database. Next loads a module more than once, so it is kept on `globalThis`.
const memory = globalThis as { orders?: Map<string, Order> };
/** By the id of their order reference. */
export const orders = (memory.orders ??= new Map<string, Order>());

/** The state is always read from Amazon, so late or repeated news does no harm. */
export async function readState(order: Order) {
  if (!order.authorizationId) return;
  const {
    AuthorizationStatus,
    IdList: [AmazonCaptureId],
  } = await amazon().getAuthorizationDetails({ AmazonAuthorizationId: order.authorizationId });
  if (AmazonCaptureId) {
    const { State } = (await amazon().getCaptureDetails({ AmazonCaptureId })).CaptureStatus;
    order.state = State === 'Completed' ? 'Captured' : `Capture ${State}`;
  } else {
    order.state = AuthorizationStatus.State === 'Open' ? 'Authorized' : AuthorizationStatus.State;
  }
}
