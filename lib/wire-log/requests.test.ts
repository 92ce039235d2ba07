import { expect, test } from 'vitest';
import { changeSettings, useDatabase } from '@/test/database';
import { EVENT_COOKIE, MOST_EVENTS, scriptEvents } from './amazon-script';
import { currentTrail, nextMark } from './cause';
import { causedByRequest } from './requests';

useDatabase();

const QUOTE = '/api/checkout/any/quote';
const [known] = scriptEvents.keys();
const cookie = (id: number | string, name = known) => `${EVENT_COOKIE}${id}=${name}`;

async function send(path: string, cookies: string[] = [], { logs = true, params = {} } = {}) {
  const request = new Request(`http://localhost${path}`, {
    headers: { cookie: cookies.join('; ') },
  });
  let cause;
  const response = await causedByRequest(request, params, async () => {
    cause = currentTrail().cause;
    if (logs) nextMark(currentTrail());
    return new Response();
  });
  return { ...cause, cleared: response.headers.getSetCookie().map((line) => line.split('=')[0]) };
}

test('a request is kept as its route, without what it names or asks', async () => {
  const sent = await send('/api/auth/sign-in/hush?buyerToken=hush', [], {
    params: { state: 'hush' },
  });
  expect(sent).toMatchObject({ name: 'signed-in', request: 'GET /api/auth/sign-in/[state]' });
});

test('only known events count, in order, and they are cleared once logged', async () => {
  const odd = [cookie(3, 'constructor'), cookie(4, `${known}<b>`), cookie('x'), `x${cookie(5)}`];
  expect(await send(QUOTE, [cookie(2), ...odd, cookie(1)])).toMatchObject({
    events: [1, 2].map((id) => ({ id, name: known })),
    cleared: [`${EVENT_COOKIE}1`, `${EVENT_COOKIE}2`],
  });
  expect((await send(QUOTE, [cookie(1)], { logs: false })).cleared).toEqual([]);
});

test('of too many events the last are kept', async () => {
  const { events } = await send(
    QUOTE,
    Array.from({ length: 200 }, (_, id) => cookie(id)),
  );
  expect([events.length, events.at(-1).id]).toEqual([MOST_EVENTS, 199]);
});

test('events count only at a step of a checkout, and only in local mode', async () => {
  expect((await send('/api/admin/orders/1/shipments', [cookie(1)])).events).toBeUndefined();
  const secret = 's'.repeat(32);
  const secrets = { ADMIN_PASSWORD: secret, ADMIN_API_TOKEN: secret, AUTH_SECRET: secret };
  const restore = changeSettings({ AMAZON_PAY_ENV: 'live', ...secrets });
  expect((await send(QUOTE, [cookie(1)]).finally(restore)).events).toBeUndefined();
});
