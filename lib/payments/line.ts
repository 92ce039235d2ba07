import type { ClientOptions } from '@/lib/amazon';
import { logCalls, type Reason } from '@/lib/wire-log/calls';
import type { Gateway } from './gateway';
import type { Payment } from './payment';
import { pace, type Urgency } from './quotas';
import { v1Gateway } from './v1/gateway';
import { v2Gateway } from './v2/gateway';

const gateways = { v1: v1Gateway, v2: v2Gateway };

export function gatewayOf(payment: Payment, urgency: Urgency, reason?: Reason): Gateway {
  const { permission } = payment;
  return gateways[permission.protocol](payment, {
    ...line(payment.id, urgency, reason),
    venue: permission,
  });
}

/** Client options that keep to Amazon's quotas, and write each call to a payment's wire log. */
export function line(paymentId: string, urgency: Urgency, reason?: Reason): ClientOptions {
  return {
    beforeCall: (action) => pace(action, urgency),
    onExchange: logCalls(paymentId, reason),
  };
}
