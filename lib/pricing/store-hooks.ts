import { z } from 'zod';
import type { Venue } from '@/db/ledger';
import type { Order } from '@/db/orders';
import type { Address } from '@/db/schema/shapes/address';
import type { Line } from '@/db/schema/shapes/bill';
import type { Units } from '@/db/schema/shapes/order';

// The functions that store.config.ts can hold. docs/recipes.md has an example of each.

const aFunction = <T>() => z.custom<T>((f) => typeof f === 'function', 'must be a function');

/** Gives what is wrong with the buyer's answer, in words for them, or nothing. */
export const fieldCheck = aFunction<(value: string) => string | undefined>();

interface Parcel {
  /** Those that ship. */
  lines: Line[];
  /** Of the whole cart, at list prices. */
  subtotal: number;
  address: Pick<Address, 'countryCode' | 'stateOrRegion' | 'postalCode' | 'city'>;
  /** What `price` and `freeFrom` make it. */
  price: number;
}

/** Null withholds the option. It is asked again as the order is placed, and must answer the same. */
export type DeliveryRule = (parcel: Parcel) => number | null;
export const deliveryRule = aFunction<DeliveryRule>();

const hookName = z.enum(['confirmed', 'paid', 'shipped', 'refunded', 'canceled', 'closed']);
export type HookName = z.infer<typeof hookName>;

interface OrderHookEvent {
  /** The same on every try, so that the receiver can drop a repeat. */
  id: string;
  type: HookName;
  environment: Venue['environment'];
  /** What was paid, shipped or refunded this time, in minor units. */
  amount: number | null;
  /** As it is when the hook runs. */
  order: Pick<
    Order,
    'number' | 'placedAt' | 'name' | 'email' | 'shippingAddress' | 'bill' | 'wishes'
  >;
  shipment?: { lines: Units[]; carrier: string | null; trackingNumber: string | null };
}

/** A hook that throws is tried again. */
export type OrderHook = (event: OrderHookEvent, signal: AbortSignal) => Promise<void>;
export const orderHooks = z.partialRecord(hookName, aFunction<OrderHook>());
