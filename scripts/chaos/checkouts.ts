import { loader } from '@/lib/payments/loader';
import { ways } from '@/lib/payments/ways';
import type { Choices, Quote } from '../clients/replies';
import type { Choice, SandboxControl } from '../clients/sandbox-control';
import type { Shopper } from '../clients/shopper';
import type { Dice } from './dice';

// The ways to pay, with the habits that break shops.

interface Visit {
  dice: Dice;
  amazon: SandboxControl;
  shopper: Shopper;
  /** What the buyer picks at Amazon, and at the shop. */
  choice: Choice;
  choices: Choices;
}

/** Gives the order's number if the buyer was told one. */
export type Checkout = (visit: Visit) => Promise<{ quote: Quote; number?: string }>;

/** What chaos knows of a way to pay: `habits` in its folder's `habits.ts`. */
export interface Habits {
  checkouts: Checkout[];
  subscriptions: Checkout[];
  /** The calls that faults are aimed at, by the sandbox's names for them. */
  moneyCalls: string[];
}

const load = loader<{ habits: Habits }>((id) => import(`./${id}/habits.ts`));
const all = await Promise.all(ways.map(async ({ id }) => (await load(id)).habits));

export const checkouts = all.flatMap((habits) => habits.checkouts);
export const subscriptions = all.flatMap((habits) => habits.subscriptions);
export const moneyCalls = all.flatMap((habits) => habits.moneyCalls);
