import type { ClientOptions } from '@/lib/amazon';
import { logCalls, type Reason } from '@/lib/wire-log/calls';
import { pace, type Urgency } from './quotas';

/** Client options that keep to Amazon's quotas, and write each call to a payment's wire log. */
export function clientOptions(paymentId: string, urgency: Urgency, reason?: Reason): ClientOptions {
  return {
    beforeCall: (action) => pace(action, urgency),
    onExchange: logCalls(paymentId, reason),
  };
}
