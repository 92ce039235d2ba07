import type { Charge } from '../../payments/records';
import { ApiError } from '../errors';
import { chargeStatus } from './views';

const DECLINES = [
  'SoftDeclined',
  'HardDeclined',
  'AmazonRejected',
  'TransactionTimedOut',
  'ProcessingFailure',
] as const;

/** A decline that is known at once is an HTTP error. It is returned: a throw would undo the charge. */
export function declineOf(charge: Charge): ApiError | undefined {
  const { state, reasonCode } = chargeStatus(charge);
  const decline = DECLINES.find((each) => state === 'Declined' && each === reasonCode);
  return decline && new ApiError(decline, `Charge ${charge.id} was declined.`);
}
