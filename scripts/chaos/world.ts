import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError } from '../clients/json-client';
import type { Merchant } from '../clients/merchant';
import type { SandboxControl } from '../clients/sandbox-control';
import type { Server } from '../stack/server';
import type { Dice } from './dice';

const CUT_OFF = ['ECONNREFUSED', 'ECONNRESET', 'EPIPE'];

export interface World {
  shops: Server[];
  merchants: Merchant[];
  amazon: SandboxControl;
  /** What was asked for, kept apart from the shop's books so that the audit can check those. */
  asked: {
    /** The orders that buyers were told stand. */
    orders: Set<string>;
    /** By order number, in minor units. */
    refunds: Map<string, number>;
    /** By the number of a subscription's first order. */
    renewals: Map<string, number>;
  };
}

/** Sends a request as a stubborn client would: again after a crash, and often twice at once. */
export async function insist<T>(dice: Dice, request: () => Promise<T>): Promise<T> {
  const [first] = await Promise.all([
    untilAnswered(request),
    dice.chance(30) &&
      sleep(dice.below(80))
        .then(() => untilAnswered(request))
        .catch(unlessRefused),
  ]);
  return first;
}

export async function untilAnswered<T>(request: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await request();
    } catch (error) {
      if (!isOutage(error) || tries === 400) throw error;
      await sleep(250);
    }
  }
}

function isOutage(error: unknown): boolean {
  if (error instanceof ApiError) return error.status >= 500;
  return error instanceof Error && 'code' in error && CUT_OFF.includes(String(error.code));
}

/** A decline or a conflict is an answer like any other. Anything else is a fault in the shop. */
export function unlessRefused(error: unknown): undefined {
  if (error instanceof ApiError && [402, 409].includes(error.status)) return undefined;
  throw error;
}
