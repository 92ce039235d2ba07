import type { ClientOptions } from '@/lib/amazon';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import type { PayJetClient } from '@/lib/amazon-pay/pay-jet/client';
import type { PayJetReply } from '@/lib/amazon-pay/pay-jet/replies';
import { payJetApi } from '@/lib/amazon/pay-jet/client';
import type { PermissionFacts } from '../gateway';
import { amazonIdOf, type Payment } from '../payment';
import { permissionFacts } from './facts';

/** One payment at the gateway. */
export interface Link {
  api: PayJetClient;
  payment: Payment;
  /** The TransID is the order reference, so that a payment can be found from that alone. */
  ids: { PayID: string; TransID: string };
}

export async function linkTo(payment: Payment, options: ClientOptions): Promise<Link> {
  const api = payJetApi(options);
  const TransID = amazonIdOf(payment);
  // Only a payment that has lost its order, in a restore, comes without its PayID.
  const PayID =
    payment.permission.sessionId ??
    shown(payment, await api.call('inquire24.aspx', { TransID })).payId;
  if (!PayID) throw new Error(`Pay-Jet names no PayID for ${TransID}`);
  return { api, payment, ids: { PayID, TransID } };
}

export async function readPermission({ api, payment, ids }: Link): Promise<PermissionFacts> {
  const order = await api.call('GOD', { PayID: ids.PayID, OrderReferenceID: ids.TransID });
  return permissionFacts(shown(payment, order));
}

export async function inquire({ api, payment, ids }: Link): Promise<PayJetReply> {
  return shown(payment, await api.call('inquire.aspx', ids));
}

/** A draft that the gateway does not show may never have reached it. For any other it is a fault. */
function shown({ permission }: Payment, reply: PayJetReply): PayJetReply {
  if (reply.outcome === 'done') return reply;
  throw new AmazonPayError('Reading from Pay-Jet', {
    outcome: 'refused',
    code: permission.state === 'draft' ? 'ResourceNotFound' : reply.code,
    message: reply.description ?? reply.status,
  });
}
