import { Hono } from 'hono';
import { z } from 'zod';
import { addressSchema } from '../buyers/address';
import { buyerChoiceSchema, resolveBuyerChoice } from '../control/buyer-routes';
import { answerError, readJson } from '../control/requests';
import { REGIONS } from '../regions';
import type { Sandbox } from '../sandbox';
import { productType, signedPayload } from './button';
import { cartSchema } from './buy-now/cart';
import { completeEvent, initEvent } from './buy-now/events';
import { acceptCart, readBuyNowSettings, requireBuyNow, startBuyNow } from './buy-now/state';
import { ApiError } from './errors';
import {
  approve,
  cancelAsBuyer,
  chooseForSession,
  returnUrl,
  startCheckout,
} from './sessions/buyer-steps';
import { readSignInPayload, signIn } from './sign-in';

// These are not strict, so that a script can pass on the whole of a shop's button config.
const click = z.object({
  ...signedPayload.shape,
  ...buyerChoiceSchema.shape,
  productType: productType.optional(),
});
const signInClick = click.omit({ productType: true });

const purchase = z.object({
  cart: cartSchema,
  giftWrapId: z.string().nullish(),
  isGiftPurchase: z.boolean().optional(),
  giftMessage: z.string().max(200).optional(),
  senderAddress: addressSchema.optional(),
  freeForm: z.string().optional(),
  checked: z.array(z.string()).optional(),
});

const buyNowClick = z.object({
  ...buyerChoiceSchema.shape,
  ...purchase.partial().shape,
  productType: productType.optional(),
  checkoutSessionConfig: z.unknown().optional(),
});

const change = buyerChoiceSchema.pick({ address: true, card: true, billingAddress: true }).strict();

/** What a buyer would do with checkout.js and the hosted pages. */
export function controlRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();
  const { store, config, merchant } = sandbox;

  routes.onError((error, c) => {
    if (!(error instanceof ApiError)) return answerError(error, c);
    return c.json({ error: { code: error.reasonCode, message: error.message } }, error.status);
  });

  routes.post('/checkout-sessions', async (c) => {
    const body = await readJson(c, click);
    return store.transaction(() => {
      const { id } = startCheckout(sandbox, body, productTypeOf(body));
      chooseForSession(sandbox, id, resolveBuyerChoice(sandbox, body));
      return c.json({ id });
    });
  });

  routes.patch('/checkout-sessions/:id', async (c) => {
    const choices = await readJson(c, change);
    const { id, address, card } = chooseForSession(sandbox, c.req.param('id'), choices);
    return c.json({ id, address, card });
  });

  routes.post('/checkout-sessions/:id/approve', (c) => {
    return c.json({ returnUrl: returnUrl(approve(sandbox, c.req.param('id')), 'result') });
  });

  routes.post('/checkout-sessions/:id/cancel', (c) => {
    return c.json({ returnUrl: returnUrl(cancelAsBuyer(sandbox, c.req.param('id')), 'cancel') });
  });

  routes.post('/buy-now-sessions', async (c) => {
    const { cart, ...body } = await readJson(c, buyNowClick);
    const usual = { storeId: merchant.storeId, paymentDetails: { paymentIntent: 'Authorize' } };
    return store.transaction(() => {
      const session = startBuyNow(sandbox, {
        ...resolveBuyerChoice(sandbox, body),
        settings: readBuyNowSettings(sandbox, body.checkoutSessionConfig ?? usual),
        productType: productTypeOf(body),
        origin: new URL(config.appUrl).origin,
        language: REGIONS[config.region].language.replace('-', '_'),
      });
      const paid = cart && payInPopup(sandbox, session.id, { ...body, cart });
      return c.json({ id: session.id, onInitCheckout: initEvent(session), ...paid });
    });
  });

  routes.post('/buy-now-sessions/:id/pay', async (c) => {
    const body = await readJson(c, purchase);
    return c.json(store.transaction(() => payInPopup(sandbox, c.req.param('id'), body)));
  });

  routes.post('/buyer-tokens', async (c) => {
    const body = await readJson(c, signInClick);
    const { buyer } = resolveBuyerChoice(sandbox, body);
    return c.json(signIn(sandbox, readSignInPayload(sandbox, body), buyer));
  });

  return routes;
}

function productTypeOf(body: Pick<z.output<typeof click>, 'productType' | 'address'>) {
  return body.productType ?? (body.address === null ? 'PayOnly' : 'PayAndShip');
}

function payInPopup(sandbox: Sandbox, id: string, body: z.output<typeof purchase>) {
  const { cart, giftWrapId = cart.giftDetails?.giftWrapDetails?.selectedGiftWrapId ?? null } = body;
  const before = requireBuyNow(sandbox, id);
  const session = acceptCart(
    sandbox,
    { ...before, buyNow: { ...before.buyNow, giftWrapId } },
    cart,
  );
  approve(sandbox, id);
  const isGiftPurchase = body.isGiftPurchase ?? Boolean(giftWrapId ?? body.giftMessage);
  return { onCompleteCheckout: completeEvent(session, cart, { ...body, isGiftPurchase }) };
}
