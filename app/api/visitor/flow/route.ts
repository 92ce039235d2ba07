import { chooseFlow } from '@/lib/checkout/flow';
import { flows } from '@/lib/payments/ways';
import { readForm } from '@/lib/http/body';
import { redirectTo, route } from '@/lib/http/route';
import { fail } from '@/lib/result';
import { settings } from '@/lib/settings';

/** The test-mode banner's switch. It reloads the page: the flows' scripts never share a document. */
export const POST = route(async (request) => {
  const { sandbox, appUrl } = settings();
  if (!sandbox) return fail('not-found', 'not-found', 'Only local mode can switch the flow.');

  const form = await readForm(request);
  if (!form.ok) return form;
  const flow = flows.find((known) => known === form.fields.get('flow'));
  if (!flow) return fail('invalid', 'invalid-flow', `The flow must be one of ${flows.join(', ')}.`);
  await chooseFlow(flow);

  const from = request.headers.get('referer') ?? '';
  const path = from.startsWith(`${appUrl}/`) ? from.slice(appUrl.length) : '/';
  // A checkout under way belongs to the flow that began it.
  return redirectTo(path.startsWith('/checkout') ? '/cart' : path);
});
