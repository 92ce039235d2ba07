import { Hono, type Context } from 'hono';
import { html } from 'hono/html';
import { answerError } from '../../control/requests';
import { serveBundle } from '../../pages/assets';
import { ownFormsOnly } from '../../pages/forms';
import { renderPage } from '../../pages/layout';
import type { Sandbox } from '../../sandbox';
import { limitBody } from '../../traffic/body-limit';
import { asApiError, type ApiError } from '../errors';
import { returnUrl } from '../sessions/buyer-steps';
import { sessions } from '../sessions/sessions';
import { buyNowPopup, openBuyNow } from './buy-now';
import { sessionIdOf } from './parts';
import { choose, pickBuyer, processPayment, start } from './redirect';
import { amazonSignIn } from './sign-in';
import { manageSubscription } from './subscriber';

const SCRIPTS = {
  '/checkout.js': 'checkout.ts',
  '/checkout/processing.js': 'processing.ts',
  '/checkout/popup.js': 'popup.ts',
  '/checkout/close.js': 'close.ts',
};

/** Each shows a form on a GET, and takes it on a POST. */
const PAGES = {
  '/checkout/buyer': pickBuyer,
  '/checkout/choose': choose,
  '/checkout/processing': processPayment,
  '/checkout/sign-in': amazonSignIn,
  '/checkout/buy-now': openBuyNow,
  '/jr/your-account/ba/:id': manageSubscription,
};

/** For a button's payload and a handler's cart, which are larger than any form. */
const largeBody = limitBody(0.25, (c) => c.text('The request is larger than 256 KiB.', 413));

export function hostedRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();
  routes.onError((error, c) => {
    const refusal = asApiError(error);
    return refusal ? problemPage(sandbox, c, refusal) : answerError(error, c);
  });

  for (const [path, file] of Object.entries(SCRIPTS)) {
    routes.get(path, serveBundle(new URL(`../browser/${file}`, import.meta.url)));
  }
  for (const [path, page] of Object.entries(PAGES)) {
    routes.on(['GET', 'POST'], path, ownFormsOnly(sandbox.config), (c) => page(sandbox, c));
  }
  routes.post('/checkout/start', largeBody, (c) => start(sandbox, c));
  routes.on(['GET', 'POST'], '/checkout/popup', largeBody, (c) => buyNowPopup(sandbox, c));
  return routes;
}

/** Amazon would show the buyer a bare apology. Whoever gets here is a developer, and needs more. */
function problemPage(sandbox: Sandbox, c: Context, { reasonCode, message, status }: ApiError) {
  const [cause, ...expected] = message.split('\n\n');
  const session = sessions.find(sandbox, sessionIdOf(c));
  const shop = session && returnUrl(session, 'cancel');
  const title = 'This cannot go on';
  const body = html`<h1>${title}</h1>
    <p class="notice bad"><strong>${reasonCode}.</strong> ${cause}</p>
    ${expected.map((text) => html`<pre class="expected">${text}</pre>`)}
    ${shop && html`<p><a href="${shop}">Return to the shop</a></p>`}`;
  return renderPage(c, { title, body, status });
}
