import { allowAttempt, type Limit } from '@/lib/auth/rate-limit';
import { SECOND } from '@/lib/clock';
import { translator } from '@/lib/i18n';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { redirectTo, route, type Handler } from './route';

/** More than a person clicks, and too little for a script to empty a public demo's shelves. */
const storySteps: Limit = { name: 'stories', perClient: { burst: 60, everyMs: 2 * SECOND } };

export const noSuchRoute = fail('not-found', 'not-found', 'There is no such route.');

/** Outside local mode it does not exist. */
export function localRoute<Params>(handle: Handler<Params>) {
  return route<Params>(async (request, params) =>
    settings().sandbox ? handle(request, params) : noSuchRoute,
  );
}

/**
 * Does what a plain form asks, within the limit, and leads on to a page. A browser is shown a
 * refusal on a page too, where a program gets the usual error.
 */
export async function answerForm(
  { headers }: Request,
  pages: { next: string; refused: string },
  act: () => Promise<Result>,
) {
  const acted = (await allowAttempt(storySteps, headers))
    ? await act()
    : fail('too-many', 'too-many', translator('stories.refusals')('too-many'));
  if (acted.ok) return redirectTo(pages.next);
  if (!headers.get('accept')?.includes('text/html')) return acted;

  const url = new URL(pages.refused, settings().appUrl);
  url.searchParams.set('refused', acted.kind === 'too-many' ? 'too-many' : 'not-now');
  return redirectTo(url.pathname + url.search + url.hash);
}
