import { insertExchange } from '@/db/wire-log';
import type { ClientOptions } from '@/lib/amazon';
import { now } from '@/lib/clock';
import { inBackground } from '@/lib/jobs/background';
import type { Gateway } from './gateway';
import type { Payment } from './payment';
import { pace, type Urgency } from './quotas';
import { v1Gateway } from './v1/gateway';
import { v2Gateway } from './v2/gateway';

const gateways = { v1: v1Gateway, v2: v2Gateway };

export function gatewayOf(payment: Payment, urgency: Urgency): Gateway {
  const { permission } = payment;
  return gateways[permission.protocol](payment, {
    ...line(payment.id, urgency),
    venue: permission,
  });
}

/** Client options that keep to Amazon's quotas, and write each call to a payment's wire log. */
export function line(paymentId: string, urgency: Urgency): ClientOptions {
  return {
    beforeCall: (action) => pace(action, urgency),
    onExchange({ error, ...exchange }) {
      inBackground(insertExchange({ ...exchange, paymentId, at: now(), error: error?.code }));
    },
  };
}
