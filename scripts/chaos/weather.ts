import type { Faults } from '../clients/sandbox-control';
import type { Dice } from './dice';

const MONEY_CALLS = [
  ...['ConfirmOrderReference', 'Authorize', 'AuthorizeOnBillingAgreement', 'Capture', 'Refund'],
  ...[
    'CompleteCheckoutSession',
    'FinalizeCheckoutSession',
    'CreateCharge',
    'CaptureCharge',
    'CreateRefund',
  ],
];

/** The faults for a while. A run of four outlasts the client's own retries, so the call stays unknown. */
export function nextFaults(dice: Dice): Faults {
  const times = () => dice.pick([1, 1, 2, 4, 8]);
  return {
    calls: [
      ...[1, 2, 3].map(() => ({
        action: dice.pick(MONEY_CALLS),
        mode: 'drop-reply' as const,
        times: times(),
      })),
      {
        action: dice.pick(MONEY_CALLS),
        mode: dice.pick(['error', 'hang'] as const),
        times: times(),
      },
      {
        action: '*',
        mode: dice.pick(['error', 'throttle', 'drop-reply'] as const),
        times: times(),
      },
    ],
    ipn: dice.pick(['normal', 'drop', 'duplicate', 'reverse'] as const),
  };
}
