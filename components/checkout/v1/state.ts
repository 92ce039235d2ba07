import type { Problem } from '../problem-notice';

// Where a buyer stands in the widgets checkout. Amazon holds the address and the card, and the
// server holds the price, so this is little more than what the widgets have called back with.

export type Step = 'connecting' | 'sign-in' | 'choose' | 'review' | 'new-card' | 'stopped';

export interface State {
  step: Step;
  accessToken?: string;
  referenceId?: string;
  hasAddress: boolean;
  hasCard: boolean;
  hasConsent: boolean;
  /** The reference was made from an agreement whose consent was withheld. It is still a draft. */
  isInherited?: boolean;
  /** The reference is from an earlier visit, and Amazon may have let it go since. */
  isResumed?: boolean;
  /** Amazon had, so the widgets have made a new one. */
  hasLapsed?: boolean;
  isPlacing: boolean;
  problem?: Problem;
  /** After each, the Wallet is drawn again. */
  declines: number;
  /** Counts the moments at which the page changes under the buyer, and the focus has to follow. */
  moves: number;
}

export type Event =
  | { type: 'connected'; accessToken: string | null }
  | { type: 'signed-in'; referenceId: string }
  | { type: 'resumed'; referenceId: string; problem?: Problem }
  | { type: 'created'; referenceId: string }
  | { type: 'address-selected' }
  | { type: 'card-selected' }
  | { type: 'consented'; isGiven: boolean }
  | { type: 'went-to'; step: 'choose' | 'review' }
  | { type: 'placing' }
  | { type: 'requoted' }
  | { type: 'failed'; problem: Problem; referenceId?: string }
  | { type: 'restarted'; from: State };

export const START: State = {
  step: 'connecting',
  hasAddress: false,
  hasCard: false,
  hasConsent: false,
  isPlacing: false,
  declines: 0,
  moves: 0,
};

/** The way on from each of the API's errors. After any other, the buyer stays and can try again. */
const waysOn: Partial<Record<string, Partial<State>>> = {
  'signed-out': { step: 'sign-in' },
  'other-account': { step: 'sign-in' },
  'own-account': { step: 'sign-in' },
  'address-needed': { step: 'choose', hasAddress: false },
  'card-needed': { step: 'choose', hasCard: false },
  'card-not-allowed': { step: 'choose', hasCard: false },
  'consent-needed': { step: 'choose', hasConsent: false },
  // The order stands and its reference is kept. Only the card can still change.
  'payment-declined': { step: 'new-card', hasCard: false },
  'payment-failed': { step: 'stopped' },
  'start-again': { step: 'stopped' },
  'agreement-needed': { step: 'stopped' },
  'not-yours': { step: 'stopped' },
  'unknown-quote': { step: 'stopped' },
};

export function hasWayOn({ code }: Problem): boolean {
  return waysOn[code] !== undefined;
}

/** Whether the widgets are off the page until the buyer signs in or starts again. */
export function isHalted({ step }: State): boolean {
  return step === 'sign-in' || step === 'stopped';
}

export function reduce(state: State, event: Event): State {
  const moves = state.moves + 1;
  switch (event.type) {
    case 'connected': {
      if (!event.accessToken) return { ...state, step: 'sign-in', problem: undefined };
      // Any other reference that is known this early is that of an order whose card was declined.
      const isDraft = state.isInherited || (state.isResumed && !state.problem);
      const step = state.referenceId && !isDraft ? 'new-card' : 'choose';
      return { ...state, step, accessToken: event.accessToken };
    }
    case 'signed-in':
      return { ...START, step: 'choose', referenceId: event.referenceId, moves };
    case 'resumed': {
      const { referenceId, problem } = event;
      // The 2013 button needs no token, so its widgets can be drawn at once.
      const step = state.step === 'connecting' ? state.step : problem ? 'new-card' : 'choose';
      return { ...state, step, referenceId, problem, hasAddress: !!problem, isResumed: true };
    }
    case 'created':
      return { ...state, referenceId: event.referenceId };
    case 'address-selected':
      // Which cards can be used depends on the address, so Amazon draws the Wallet again.
      return { ...state, hasAddress: true, hasCard: false };
    case 'card-selected':
      return { ...state, hasCard: true };
    case 'consented':
      return { ...state, hasConsent: event.isGiven };
    case 'went-to':
      if (!canGo(state, event.step)) return state;
      return { ...state, step: event.step, problem: undefined, isResumed: false, moves };
    case 'placing':
      return { ...state, isPlacing: true, isResumed: false };
    case 'requoted':
      return { ...state, isPlacing: false, problem: undefined };
    case 'failed': {
      const { problem, referenceId = state.referenceId } = event;
      // Each widget reports the same error, and the first may have replaced the reference.
      if (referenceId !== state.referenceId) return state;
      if (state.isResumed && isLost(problem)) return withNewReference(state);
      const declines = state.declines + (problem.code === 'payment-declined' ? 1 : 0);
      return { ...state, ...waysOn[problem.code], isPlacing: false, problem, declines, moves };
    }
    case 'restarted':
      return { ...(event.from.isInherited ? START : event.from), moves };
  }
}

function isLost({ code }: Problem): boolean {
  return code === 'other-account' || waysOn[code]?.step === 'stopped';
}

function withNewReference({ accessToken, moves }: State): State {
  return {
    ...START,
    step: accessToken ? 'choose' : 'sign-in',
    accessToken,
    hasLapsed: true,
    moves,
  };
}

function canGo({ step, isPlacing, hasCard }: State, to: 'choose' | 'review'): boolean {
  if (isPlacing) return false;
  return to === 'review' ? step === 'choose' && hasCard : step === 'review';
}
