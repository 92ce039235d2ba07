import type { Plan } from '@/db/schema/shapes/bill';
import { placeKey } from '@/lib/pricing/tax-region';
import type { SubscriptionRecord } from './subscription-record';

/** The plan, with the billing address that Amazon showed last if it ships nothing. */
export function planWithAddress({ subscription, firstOrder, payment }: SubscriptionRecord): Plan {
  const { plan } = subscription;
  const { choices } = plan;
  const latest = payment.permission.billingAddress ?? choices.billingAddress;
  const billingAddress = plan.line.ships ? undefined : latest;
  // The first release did not keep which address an answer was about. It was the first order's.
  const taxRegionFor = choices.taxRegionFor ?? placeKey(firstOrder.bill.address);
  return { ...plan, choices: { ...choices, taxRegionFor, billingAddress } };
}
