import type { Statement } from '@/db/schema/shapes/payment';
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
  /** What the merchant finds of a call in the gateway's back office. Nothing, while it is pending. */
  lookUp?(
    amazon: SandboxControl,
    permissionId: string,
    requestId: string | null,
  ): Promise<{ outcome: Statement; id?: string } | undefined>;
}

const load = loader<{ habits: Habits }>((id) => import(`./${id}/habits.ts`));

/** Those of all the ways that go through the gateway. */
export async function habitsOn(gateway: string): Promise<Habits> {
  const chosen = ways.filter((way) => way.gateway === gateway);
  const all = await Promise.all(chosen.map(async ({ id }) => (await load(id)).habits));
  return {
    checkouts: all.flatMap((habits) => habits.checkouts),
    subscriptions: all.flatMap((habits) => habits.subscriptions),
    moneyCalls: all.flatMap((habits) => habits.moneyCalls),
    lookUp: all.find((habits) => habits.lookUp)?.lookUp,
  };
}
