import { transaction } from '@/db/connection';
import { loadDispatches, saveDispatch } from '@/db/pay-jet/dispatches';
import type { Question } from '@/db/schema/shapes/payment';
import type { PayJetReply } from '@/lib/amazon-pay/pay-jet/replies';
import { alertMerchant } from '@/lib/mail/alert';
import { formatMoney } from '@/lib/money';
import type { Movement } from './facts';
import type { Link } from './link';
import { unexplainedCharges } from './totals';

// The last resort: the merchant can see in Pay-Jet's back office what no call shows.

const names = { charge: 'authorization', capture: 'capture', refund: 'credit' };

export async function askForOutcome(link: Link, { referenceId, call }: Movement): Promise<void> {
  const { requestId } = (await loadDispatches(link.payment.id)).get(referenceId) ?? {};
  const under = requestId ? ` It was sent with the ReqID ${requestId}.` : '';
  await ask(link, referenceId, {
    wants: 'outcome',
    title: `What became of the ${names[call.kind]} of ${money(link, call.amount)}?`,
    text: `Pay-Jet’s totals do not tell, and sending it again could move the money twice. Look for it under the PayID ${link.ids.PayID}.${under}`,
  });
}

/** The XID of an authorization or a capture. If it is lost, this asks for it, and throws. */
export async function needXid(link: Link, ledgerId: string, of: 'charge' | 'capture') {
  const { gatewayId } = (await loadDispatches(link.payment.id)).get(ledgerId) ?? {};
  if (gatewayId) return gatewayId;

  const charge = link.payment.charges.find((one) =>
    [one.amazonId, one.captureId].includes(ledgerId),
  );
  const amount = (of === 'charge' ? charge?.amount : charge?.captured) ?? 0;
  await ask(link, ledgerId, {
    wants: 'id',
    title: `What is the XID of the ${names[of]} of ${money(link, amount)}?`,
    text: `It went through, but its XID never reached the shop, and the next call needs that. Look for it under the PayID ${link.ids.PayID}.`,
  });
  throw new Error(`Only the merchant can tell the XID of the ${names[of]}.`);
}

/** The charges that no call explains. The merchant is told of any that took money. */
export async function foundCharges(link: Link, totals: PayJetReply['totals']) {
  const charges = unexplainedCharges(link.payment, totals);
  // After a restore, a payment that has lost its order is listed with the strays instead.
  if (link.payment.operations.length === 0) return charges;
  for (const { captureId, captured } of charges.filter((one) => one.captured > 0)) {
    await alertMerchant('problem', {
      title: `Pay-Jet has taken ${money(link, captured)} that no call of the shop’s explains`,
      text: 'Was a batch file sent twice? It counts towards what is still to ship. Refund any excess.',
      orderId: link.payment.id,
      key: `found:${captureId}`,
    });
  }
  return charges;
}

function ask({ payment }: Link, referenceId: string, question: Question): Promise<void> {
  const { wants, title, text } = question;
  return transaction(async () => {
    // A statement that leaves the question open was at odds with the totals.
    await saveDispatch(payment.id, referenceId, { question, statement: null });
    const key = `question:${referenceId}:${wants}`;
    await alertMerchant('problem', { title, text, orderId: payment.id, key });
  });
}

function money({ payment }: Link, amount: number): string {
  return formatMoney(amount, payment.permission.currency, 'en');
}
