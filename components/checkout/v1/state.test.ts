import { expect, test } from 'vitest';
import { reduce, START, type Event } from './state';

const after = (...events: Event[]) => events.reduce(reduce, START);
const failed = (code: string): Event => ({ type: 'failed', problem: { code } });
const review: Event = { type: 'went-to', step: 'review' };
const back: Event = { type: 'went-to', step: 'choose' };

const chosen: Event[] = [
  { type: 'connected', accessToken: 'token' },
  { type: 'created', referenceId: 'S01-1' },
  { type: 'address-selected' },
  { type: 'card-selected' },
];
const placing: Event[] = [...chosen, review, { type: 'placing' }];

test('a buyer with no token is asked to sign in', () => {
  expect(after({ type: 'connected', accessToken: null }).step).toBe('sign-in');
});

test('after an address change there is no review until the card is selected again', () => {
  const changed: Event[] = [...chosen, { type: 'address-selected' }];
  expect(after(...changed, review).step).toBe('choose');
  expect(after(...changed, { type: 'card-selected' }, review).step).toBe('review');
});

test('Back leads to no editable address once the order is on its way to Amazon', () => {
  expect(after(...chosen, review, back).step).toBe('choose');
  expect(after(...placing, back).step).toBe('review');
  expect(after(...placing, failed('payment-declined'), back).step).toBe('new-card');
});

test('a decline keeps the reference and draws the Wallet again, which a lost reply does not', () => {
  const declined = [...placing, failed('payment-declined')];
  expect(after(...declined)).toMatchObject({ referenceId: 'S01-1', hasCard: false, declines: 1 });
  expect(
    after(...declined, { type: 'card-selected' }, { type: 'placing' }, failed('unreachable')),
  ).toMatchObject({ step: 'new-card', hasCard: true, isPlacing: false, declines: 1 });
});

test('starting again forgets the reference and the problem', () => {
  const state = after(...placing, failed('payment-failed'), { type: 'restarted', from: START });
  expect(state).toEqual({ ...START, moves: state.moves });
});

const resumed: Event[] = [
  { type: 'resumed', referenceId: 'S01-0' },
  { type: 'connected', accessToken: 'token' },
];

test.each(['start-again', 'not-yours', 'other-account'])(
  'a kept reference that meets %s gives way to a new one, however many widgets say so',
  (code) => {
    const lost: Event = { type: 'failed', problem: { code }, referenceId: 'S01-0' };
    const state = after(...resumed, lost, lost);
    expect(state).toEqual({ ...START, step: 'choose', accessToken: 'token', hasLapsed: true });
  },
);

test('a kept reference is not replaced in silence once the buyer has ordered with it', () => {
  expect(after(...resumed, { type: 'placing' }, failed('payment-failed')).step).toBe('stopped');
});
