import { z } from 'zod';
import type { Currency, Region } from '@/lib/regions';

/**
 * The facts about a way to pay. They import nothing of the shop, so that even the settings can read
 * them. What a way does is in files that each layer loads by its id: see `loader.ts`.
 */
export interface Way {
  /** The name of its folders, and the `protocol` of its orders. */
  id: string;
  name: string;
  /** Values of AMAZON_PAY_CHECKOUT. The first can sell all that the way can, and stands in for the others. */
  flows: [string, ...string[]];
  /** The value of AMAZON_PAY_GATEWAY. Only a `direct` way has screens: another borrows its flows'. */
  gateway: string;
  /** Amazon's script in the browser. */
  script: string;
  /** Amazon opens no new accounts for it, so it is no default outside local mode. */
  isLegacy?: boolean;
  /** The regions that it cannot serve, each with the reason. */
  unfitFor?: Partial<Record<Region, string>>;

  /** Its own variables, as in `.env.example`. */
  settings: Record<string, z.ZodType<string | undefined>>;
  /** Those that it cannot call without. */
  keys: string[];
  /** A login that has keys of its own, and the return paths to register for it. */
  login?: { keys: [string, ...string[]]; returnPaths: string[] };
  /** In local mode, the field of the sandbox's merchant account that fills each variable. */
  localKeys: Record<string, string>;
  /** Asked once all of `keys` are set. A problem stops the start. Of a doubt, the doctor warns. */
  checkKeys?(account: Account, environment: string): { problems: string[]; doubts: string[] };

  limits: Limits;
  /** If the merchant can have to settle an outcome: the gateway's id for an action. */
  actionId?: { name: string; form: RegExp };
  /** Whether bulk work can go as one document: see `lib/bulk/ways.ts`. */
  hasFeeds: boolean;
  /** Where the merchant fetches those documents, if they go by hand. */
  filesPage?: string;
  /** Whether it fetches Amazon's settlement reports, is only listed in them, or is in none. */
  payouts: 'fetch' | 'listed' | 'none';
  /** Where a subscriber picks another card or address. */
  choicesPage: 'shop' | 'amazon';
  /** After a restore: what to ask Amazon for, if the id of an unfinished checkout is this way's. */
  leadOf?(checkoutId: string): { amazonId: string } | { sessionId: string } | undefined;
}

export interface Limits {
  /** How far charges may exceed the order total: a percentage, and no more than a fixed amount. */
  overcharge: { percent: number; atMost: Record<Currency, number> } | null;
  /** What a recurring permission takes in a month, where Amazon tells it only after the checkout. */
  monthlyCap: Partial<Record<Currency, number>>;
  /** Whether one call can ask both for a capture and for an answer that may come later. */
  capturesLater: boolean;
  chargesPerPermission: number;
  refundsPerCharge: number;
  /** Whether it has recurring permissions, and so can sell subscriptions. */
  recurs: boolean;
  /** Whether a call that is sent again under its reference id is sure to be carried out once. */
  catchesRepeats: boolean;
  /** Whether a read shows that the bank's challenge was passed. If not, only a charge does. */
  showsChallenge: boolean;
  /** Whether a chargeback can be read, and so its outcome. */
  showsDisputes: boolean;
  /** The kinds of permission whose buyer can pick another card after a decline. */
  cardChange: ('one-time' | 'recurring')[];
  /** Where another plan takes a new checkout, since the bank authenticated the old one. */
  fixedPlans: Region[];
}

/** The merchant's keys. Each is demanded when it is used, so a shop needs only its own way's. */
export interface Account {
  get(name: string): string | undefined;
  need(name: string): string;
}

/** A setting that is copied from somewhere. Some hosts hand over its quotes and line end too. */
export const pastedKey = z
  .string()
  .transform((pasted) => pasted.trim().replace(/^(["'])\s*(.*?)\s*\1$/s, '$2') || undefined)
  .optional();
