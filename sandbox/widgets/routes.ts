import { Hono, type Handler } from 'hono';
import { cors } from 'hono/cors';
import { html } from 'hono/html';
import { z } from 'zod';
import { readJson } from '../control/requests';
import { serveBundle } from '../pages/assets';
import { ownFormsOnly, smallBody } from '../pages/forms';
import { renderPage } from '../pages/layout';
import { permissions } from '../payments/records';
import type { Sandbox } from '../sandbox';
import { checkSeller, openContract } from './access';
import { buttonImage } from './button-image';
import { confirmationFlow } from './confirmation';
import { asFailure, WidgetError } from './messages';
import { plannedErrorSchema, planWidgetError, raisePlannedError } from './planned-error';
import { select, selectDefault } from './selection';
import { drawWidget } from './views';

const SCRIPT_PATHS = ['us', 'uk', 'gbp', 'de', 'eur', 'jp'].flatMap((region) => {
  const file = region === 'us' ? 'js/Widgets.js' : 'lpa/js/Widgets.js';
  return [`/OffAmazonPayments/${region}/${file}`, `/OffAmazonPayments/${region}/sandbox/${file}`];
});

const seller = z.object({ sellerId: z.string() });
const caller = seller.extend({
  environment: z.enum(['Sandbox', 'Live']),
  accessToken: z.string().optional(),
  scope: z.string(),
  agreementType: z.enum(['OrderReference', 'BillingAgreement']),
});
const signIn = caller.extend({ useAmazonAddressBook: z.boolean().optional() });
const widget = caller.extend({
  widget: z.enum(['AddressBook', 'Wallet', 'Consent']),
  contractId: z.string().optional(),
  readOnly: z.boolean(),
  collapsible: z.boolean(),
  presentmentCurrency: z.string().optional(),
});
const selection = widget.extend({ contractId: z.string(), selected: z.string() });

type Act<Request> = (request: Request) => object | Promise<object>;

/** Widgets.js on Amazon's paths, and under `/_widgets` all that it calls. */
export function widgetRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();

  routes.on('GET', SCRIPT_PATHS, serveBundle(new URL('browser/widgets.ts', import.meta.url)));
  routes.get('/gp/widgets/button', (c) => buttonImage(sandbox, c));
  routes.get('/_widgets/frame.js', serveBundle(new URL('browser/frame.ts', import.meta.url)));
  routes.get('/_widgets/frame', (c) => {
    const script = '/_widgets/frame.js';
    return renderPage(c, { title: 'Widget', shape: 'frame', body: html``, script });
  });
  routes.on(['GET', 'POST'], '/_widgets/confirmation', ownFormsOnly(sandbox.config), (c) => {
    return confirmationFlow(sandbox, c);
  });

  routes.post('/_control/widget-error', async (c) => {
    const planned = await readJson(c, plannedErrorSchema);
    planWidgetError(sandbox, planned.code);
    return c.json(planned);
  });

  function serve<Request>(path: string, schema: z.ZodType<Request>, act: Act<Request>) {
    routes.post(`/_widgets/${path}`, cors(), smallBody, answering(schema, act));
  }

  serve('seller', seller, ({ sellerId }) => {
    checkSeller(sandbox, sellerId);
    return { clientId: sandbox.merchant.clientId };
  });
  serve('contracts', signIn, (request) => {
    const { id } = openContract(sandbox, request);
    const needsAddress = request.useAmazonAddressBook === true;
    const withoutAddressBook = request.useAmazonAddressBook === false;
    permissions.update(sandbox, id, { needsAddress, withoutAddressBook });
    return { contractId: id };
  });
  serve('draw', widget, (request) => {
    raisePlannedError(sandbox);
    const permission = sandbox.store.transaction(() => {
      const opened = openContract(sandbox, request);
      return request.readOnly ? opened : selectDefault(sandbox, opened, request);
    });
    return drawWidget(permission, request);
  });
  serve('select', selection, (request) => {
    const permission = openContract(sandbox, request);
    sandbox.store.transaction(() => select(sandbox, permission, request.widget, request.selected));
    return {};
  });
  return routes;
}

/** A failure is a 200 too: it is for the shop's `onError`, not for the browser's console. */
function answering<Request>(schema: z.ZodType<Request>, act: Act<Request>): Handler {
  return async (c) => {
    const request = schema.safeParse(await readJson(c, z.unknown()));
    try {
      if (request.success) return c.json(await act(request.data));
      throw new WidgetError('InvalidParameterValue', z.prettifyError(request.error));
    } catch (error) {
      return c.json({ failure: asFailure(error) });
    }
  };
}
