import { expect, test } from 'vitest';
import { db } from '@/db/connection';
import { buckets } from '@/db/schema/work';
import { HOUR } from '@/lib/clock';
import { fail } from '@/lib/result';
import { useDatabase } from '@/test/database';
import { limitedRoute } from './limits';
import { json } from './route';

useDatabase({ env: { TRUSTED_PROXIES: '1' } });

const limit = { name: 'test', perClient: { burst: 3, everyMs: HOUR } };
const handler = limitedRoute(limit, async (_, kind) => (kind ? fail(kind, kind, 'No.') : json({})));

function send(forwardedFor, failure?) {
  const headers = { 'x-forwarded-for': forwardedFor };
  const request = new Request('http://localhost/', { method: 'POST', headers });
  return handler(request, { params: Promise.resolve(failure) });
}

test('successes and outages are not counted, and write nothing', async () => {
  for (let sent = 0; sent < 5; sent++) {
    expect((await send('192.0.2.1')).status).toBe(200);
    expect((await send('192.0.2.1', 'unavailable')).status).toBe(503);
  }
  expect(await db().select().from(buckets)).toEqual([]);
});

test('a client that keeps failing is turned away, whoever it claims to be', async () => {
  expect((await send('10.0.0.1, 192.0.2.2', 'invalid')).status).toBe(400);
  expect((await send('10.0.0.2, 192.0.2.2', 'declined')).status).toBe(402);
  expect((await send('10.0.0.3, 192.0.2.2', 'conflict')).status).toBe(409);

  const reply = await send('10.0.0.4, 192.0.2.2');
  expect(reply.status).toBe(429);
  expect(Number(reply.headers.get('retry-after'))).toBeGreaterThan(3000);
  expect((await send('192.0.2.3')).status).toBe(200);
});
