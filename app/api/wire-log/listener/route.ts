import { route } from '@/lib/http/route';
import { fail } from '@/lib/result';
import { settings } from '@/lib/settings';
import { listenerScript } from '@/lib/wire-log/listener';

/** A script of its own, so that no bundle of a live shop holds any of it. */
export const GET = route(async () => {
  if (!settings().sandbox) return fail('not-found', 'not-found', 'There is no such route.');
  const headers = { 'content-type': 'text/javascript', 'cache-control': 'max-age=300' };
  return new Response(listenerScript(), { headers });
});
