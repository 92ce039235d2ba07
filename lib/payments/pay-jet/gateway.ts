import { only } from '@/db/rows';
import type { Confirmation } from '@/db/schema/shapes/payment';
import type { ClientOptions } from '@/lib/amazon';
import { refusable, Refusal, type Gateway, type Observation } from '../gateway';
import type { Payment } from '../payment';
import { chargeFacts, type Movement } from './facts';
import { linkTo, readPermission, type Link } from './link';
import { move } from './move';
import { needXid } from './questions';
import { readAll, releasedCharges } from './read';

/** Checkout v1 through Pay-Jet, on an order reference. */
export function payJetGateway(payment: Payment, options: ClientOptions): Gateway {
  const open = () => linkTo(payment, options);

  async function moveMoney(call: Movement['call'], referenceId: string) {
    const { createdAt } = only(payment.operations.filter((one) => one.referenceId === referenceId));
    return move(await open(), { referenceId, call, createdAt });
  }

  return {
    read: async () => readAll(await open()),
    confirm: async ({ confirmation }) => confirm(await open(), confirmation),
    charge: moveMoney,
    capture: moveMoney,
    refund: moveMoney,

    async release({ chargeId, reason: Reason }) {
      const link = await open();
      const XID = await needXid(link, chargeId, 'charge');
      // It fails for one that has ended already. If not, that still lapses by itself.
      await refusable(link.api.call('RAN', { PayID: link.ids.PayID, XID, Reason }), {});
      const charge = only(payment.charges.filter(({ amazonId }) => amazonId === chargeId));
      return { charges: [chargeFacts(charge, { state: 'released' })] };
    },

    async close() {
      const { api, ids } = await open();
      const { outcome, code } = await refusable(api.call('COR', { PayID: ids.PayID }), {});
      if (outcome === 'failed') throw new Refusal('stale', code);
      return { permission: { state: 'closed' } };
    },

    async cancel({ reason: Reason }) {
      const link = await open();
      const request = { PayID: link.ids.PayID, Reason };
      const { code } = await refusable(link.api.call('reverse.aspx', request), {});
      const permission = await readPermission(link);
      if (permission.state !== 'canceled') throw new Refusal('stale', code);
      return { permission, charges: releasedCharges(payment) };
    },
  };
}

async function confirm(link: Link, confirmation: Confirmation): Promise<Observation> {
  if (confirmation.via !== 'widgets' || !confirmation.order) {
    throw new Error('Pay-Jet confirms only an order of the widgets, with its total');
  }
  const { api, ids, payment } = link;
  const { returnUrls, order } = confirmation;
  const request = {
    ...ids,
    OrderReferenceID: ids.TransID,
    URLSuccess: withoutQuery(returnUrls?.success),
    URLFailure: withoutQuery(returnUrls?.failure),
  };

  // SCO names the total once more, so a quote in another tab cannot have changed it.
  const isDraft = payment.permission.state === 'draft';
  const { outcome, code } = await refusable(
    isDraft
      ? api.call('SCO', {
          ...request,
          Amount: order.total,
          Currency: payment.permission.currency,
          OrderDesc: order.label.note,
          StoreName: order.label.storeName,
        })
      : api.call('COD', request),
    {},
  );

  // SCO also fails if an earlier try went through. On a draft, the card is all the buyer can mend.
  const permission = await readPermission(link);
  if (outcome === 'failed' && !(isDraft && permission.state === 'open')) {
    throw new Refusal(permission.state === 'draft' ? 'card' : 'stale', code);
  }
  return {
    permission: { ...permission, amountLimit: order.total },
    challenge: returnUrls !== null,
  };
}

/** The gateway takes no query, so a guest's key goes in the path. A route puts it back. */
function withoutQuery(url?: string): string | undefined {
  return url?.replace('?key=', '/');
}
