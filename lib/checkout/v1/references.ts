import type { Checkout } from '@/db/checkouts';
import type { Bill } from '@/db/schema/shapes/bill';
import { mws } from '@/lib/amazon/v1/clients';
import { labelFor } from '@/lib/orders/labels';
import { clientOptions } from '@/lib/payments/client-options';
import { noteBillingAddress } from '@/lib/payments/v1/billing-address';
import { billingAddressOf, destinationOf, statusOf, type Agreed } from '@/lib/payments/v1/facts';
import { mwsPrice, sellerAttributes } from '@/lib/payments/v1/requests';
import { askAmazon, problem } from '../problems';
import {
  describeAgreement,
  hasStaleAmount,
  isAgreement,
  monthlyCapOf,
  readAgreement,
} from './agreement';
import type { Draft, References } from './drafts';

/** Straight to Amazon, by MWS. */
export const references: References = {
  async read(checkout, accessToken) {
    const read = isAgreement(checkout.amazonId) ? readAgreement : readReference;
    const details = await askAmazon<Agreed>(read(checkout, accessToken));
    return details.ok ? { ok: true, draft: draftOf(details.reply) } : details;
  },

  async set(checkout, bill) {
    const describe = bill.plan ? describeAgreement : describeOrder;
    const details = await askAmazon<Agreed>(describe(checkout, bill));
    if (!details.ok) return details;
    if (hasStaleAmount(details.reply, bill)) return problem('start-again');
    return { ok: true, draft: draftOf(details.reply) };
  },

  noteBillingAddress,
};

function readReference({ amazonId, orderId }: Checkout, accessToken?: string) {
  return mws(clientOptions(orderId, 'checkout', 'choices')).getOrderReferenceDetails({
    AmazonOrderReferenceId: amazonId,
    AccessToken: accessToken,
  });
}

function describeOrder({ amazonId, orderId, orderNumber }: Checkout, { total, currency }: Bill) {
  const label = labelFor(orderNumber, 'order');
  return mws(clientOptions(orderId, 'checkout', 'total')).setOrderReferenceDetails({
    AmazonOrderReferenceId: amazonId,
    OrderReferenceAttributes: {
      OrderTotal: mwsPrice(total, currency),
      SellerNote: label.note,
      SellerOrderAttributes: sellerAttributes(label),
    },
  });
}

function draftOf(details: Agreed): Draft {
  return {
    isOpen: statusOf(details).State === 'Draft',
    address: destinationOf(details),
    billingAddress: billingAddressOf(details),
    constraint: details.Constraints[0]?.ConstraintID,
    parentId: 'ParentDetails' in details ? details.ParentDetails?.Id : undefined,
    monthlyCap: monthlyCapOf(details),
  };
}
