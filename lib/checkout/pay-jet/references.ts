import type { Checkout } from '@/db/checkouts';
import { forgetPayId, keepPayId } from '@/db/pay-jet/checkouts';
import type { PayJetClient } from '@/lib/amazon-pay/pay-jet/client';
import type { PayJetReply } from '@/lib/amazon-pay/pay-jet/replies';
import { payJetApi } from '@/lib/amazon/pay-jet/client';
import { LOGIN_SCOPE } from '@/lib/auth/v1/login-with-amazon';
import { labelFor } from '@/lib/orders/labels';
import { clientOptions } from '@/lib/payments/client-options';
import type { Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { askAmazon, problem } from '../problems';
import type { Draft, References } from '../v1/drafts';

/** The gateway reads no order that it has not set, and the total depends on what it reads. */
const PROVISIONAL_TOTAL = 100;

/** By the gateway: LGN opens a payment, SOD ties it to the order reference, and GOD reads that. */
export const references: References = {
  async read(checkout, accessToken) {
    const { amazonId, orderId, sessionId } = checkout;
    const api = payJetApi(clientOptions(orderId, 'checkout', 'choices'));
    const opened = await openPayment(api, checkout, accessToken);
    if (!opened.ok) return opened;
    const { payId } = opened;

    const read = await askAmazon(readOrder(api, checkout, payId, sessionId !== null));
    if (!read.ok) return read;
    // The token may have been another buyer's, and the next one must get a payment of its own.
    if (read.reply.outcome === 'failed' && !sessionId) await forgetPayId(amazonId, payId);
    return { ok: true, draft: draftOf(read.reply, payId) };
  },

  async set(checkout, { total }, accessToken) {
    const api = payJetApi(clientOptions(checkout.orderId, 'checkout', 'total'));
    const opened = await openPayment(api, checkout, accessToken);
    if (!opened.ok) return opened;
    const set = await askAmazon(setOrder(api, checkout, opened.payId, total));
    if (!set.ok) return set;
    const draft = draftOf(set.reply, opened.payId);
    return draft.isOpen ? { ok: true, draft } : problem('start-again');
  },
};

async function openPayment(
  api: PayJetClient,
  { amazonId, sessionId, customerId }: Checkout,
  accessToken?: string,
): Promise<Result<{ payId: string }>> {
  if (sessionId) return { ok: true, payId: sessionId };
  if (!accessToken) return problem('signed-out');
  const { region, appUrl, sandbox, port } = settings();

  const login = await askAmazon(
    api.call('LGN', {
      TransID: amazonId,
      CountryCode: region === 'uk' ? 'GB' : region.toUpperCase(),
      // A public demo's own address may lead nowhere from inside it.
      URLNotify: `${sandbox?.isBehindShop ? `http://localhost:${port}` : appUrl}/api/pay-jet/notify`,
      // The browser hands over only the token. The rest is what Amazon gives with every one.
      AccessToken: accessToken,
      TokenType: 'bearer',
      Expiry: 3600,
      Scope: customerId ? LOGIN_SCOPE : 'payments:widget',
    }),
  );
  if (!login.ok) return login;
  const { outcome, payId } = login.reply;
  if (outcome !== 'done' || !payId) return problem('signed-out');
  return { ok: true, payId: await keepPayId(amazonId, payId) };
}

async function readOrder(api: PayJetClient, checkout: Checkout, PayID: string, mayBeSet: boolean) {
  const get = () => api.call('GOD', { PayID, OrderReferenceID: checkout.amazonId });
  const known = mayBeSet ? await get() : undefined;
  if (known?.outcome === 'done') return known;
  const set = await setOrder(api, checkout, PayID, PROVISIONAL_TOTAL);
  return set.outcome === 'done' ? get() : set;
}

function setOrder(api: PayJetClient, checkout: Checkout, PayID: string, Amount: number) {
  const { note, storeName } = labelFor(checkout.orderNumber, 'order');
  return api.call('SOD', {
    PayID,
    TransID: checkout.amazonId,
    OrderReferenceID: checkout.amazonId,
    Amount,
    Currency: settings().currency,
    OrderDesc: note,
    StoreName: storeName,
  });
}

function draftOf(order: PayJetReply, sessionId: string): Draft {
  const { outcome, amazonStatus, address, billingAddress } = order;
  const isOpen = outcome === 'done' && /^draft$/i.test(amazonStatus ?? 'draft');
  return { isOpen, address, billingAddress, sessionId };
}
