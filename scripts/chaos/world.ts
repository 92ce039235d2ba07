import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'csv-parse/sync';
import { SECOND } from '@/lib/clock';
import type { Currency } from '@/lib/regions';
import { ApiError } from '../clients/json-client';
import type { Merchant } from '../clients/merchant';
import type { SandboxControl } from '../clients/sandbox-control';
import type { Server } from '../stack/server';
import type { Habits } from './checkouts';
import type { Dice } from './dice';
import type { Round } from './rounds';

const CUT_OFF = ['ECONNREFUSED', 'ECONNRESET', 'EPIPE'];
const PATIENCE = 120 * SECOND;

export interface World extends Round {
  currency: Currency;
  shops: [Server, ...Server[]];
  merchants: [Merchant, ...Merchant[]];
  amazon: SandboxControl;
  habits: Habits;
  /** A gateway passes on neither chargebacks nor settlements. */
  isDirect: boolean;
}

/** The shop and the sandbox write every decimal of the currency, so the digits are enough. */
export function minorUnits(amount: string | { amount: string } = '0'): number {
  return Number((typeof amount === 'string' ? amount : amount.amount).replace('.', ''));
}

/** An export's rows. Earlier rounds on the same database had other currencies. */
export async function exported({ merchants: [merchant], currency }: World, path: string) {
  const file = await merchant.call<string>('GET', `/api/admin/${path}`);
  const rows = parse<Partial<Record<string, string>>>(file, { columns: true, bom: true });
  return rows.filter((row) => row.Currency === currency);
}

/**
 * Sends a request as a stubborn client would: again after a crash, and often twice at once.
 * Gives nothing if it was refused each time.
 */
export async function insist<T>(dice: Dice, request: () => Promise<T>): Promise<T | undefined> {
  const send = () => untilAnswered(request).catch(unlessRefused);
  const [first, second] = await Promise.all([
    send(),
    dice.chance(30) ? sleep(dice.below(80)).then(send) : undefined,
  ]);
  return first ?? second;
}

export async function untilAnswered<T>(request: () => Promise<T>): Promise<T> {
  for (const deadline = Date.now() + PATIENCE; ; await sleep(250)) {
    try {
      return await request();
    } catch (error) {
      if (!isOutage(error) || Date.now() > deadline) throw error;
    }
  }
}

function isOutage(error: unknown): boolean {
  if (error instanceof ApiError) return error.status >= 500 || error.status === 429;
  return error instanceof Error && 'code' in error && CUT_OFF.includes(String(error.code));
}

/** A decline or a conflict is an answer like any other. Anything else is a fault in the shop. */
export function unlessRefused(error: unknown): undefined {
  if (error instanceof ApiError && [402, 409].includes(error.status)) return undefined;
  throw error;
}
