import type { BrowserEvent, CauseName } from '@/db/schema/shapes/wire-log';
import { settings } from '@/lib/settings';
import { EVENT_COOKIE, MOST_EVENTS, scriptEvents } from './amazon-script';
import { causedBy } from './cause';

type Routes = [RegExp, CauseName][];

/** The buyer's steps through a checkout. Only these bring the browser's events along. */
const checkoutSteps: Routes = [
  [/^\/api\/auth\//, 'signed-in'],
  [/^\/api\/checkout\/.*\/(quote|one-time)$/, 'priced'],
  [/^\/api\/checkout\/.*\/orders$/, 'placed'],
  [/^\/api\/checkout\/.*\/return\b/, 'returned'],
  [/^\/api\/checkout\/cancel$/, 'left'],
  [/^\/api\/(orders|subscriptions)\/.*\/payment$/, 'new-card'],
];
const otherRoutes: Routes = [
  [/\/cancel$/, 'canceled'],
  [/\/close$/, 'closed'],
  [/\/bill$/, 'renewal'],
  [/^\/api\/admin\//, 'merchant'],
];

const eventCookies = new RegExp(`(?:^|; )${EVENT_COOKIE}(\\d{1,15})=([\\w-]+)(?=;|$)`, 'g');

/** Answers a request, and puts whatever that logs down to it. */
export function causedByRequest(
  request: Request,
  params: unknown,
  answer: () => Promise<Response>,
): Promise<Response> {
  const path = routeOf(request, params);
  const nameIn = (routes: Routes) => routes.find(([pattern]) => pattern.test(path))?.[1];
  const step = nameIn(checkoutSteps);
  const events = step && settings().sandbox ? eventsOf(request) : undefined;

  return causedBy(
    step ?? nameIn(otherRoutes) ?? 'request',
    async (trail) => {
      const response = await answer();
      // A request that logged nothing leaves the events to the next one.
      if (trail.steps === 0 || trail.held.length > 0) return response;
      for (const { id } of events ?? []) {
        const expired = `${EVENT_COOKIE}${id}=; Path=/; Expires=${new Date(0).toUTCString()}`;
        response.headers.append('set-cookie', expired);
      }
      return response;
    },
    { request: `${request.method} ${path}`, events },
  );
}

/** The path with each parameter's name in place of its value, which may be a secret. */
function routeOf({ url }: Request, params: unknown): string {
  const names = new Map(Object.entries(params ?? {}).map(([name, value]) => [value, `[${name}]`]));
  const segments = new URL(url).pathname.slice(0, 200).split('/');
  return segments.map((segment) => names.get(segment) ?? segment).join('/');
}

/** A browser can say anything here, so only known names count, and only so many. */
function eventsOf({ headers }: Request): BrowserEvent[] | undefined {
  const events = [...(headers.get('cookie') ?? '').matchAll(eventCookies)]
    .map(([, id, name = '']) => ({ id: Number(id), name }))
    .filter(({ name }) => scriptEvents.has(name))
    .sort((a, b) => a.id - b.id)
    .slice(-MOST_EVENTS);
  return events.length > 0 ? events : undefined;
}
