import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { reply, serve, type Answer } from '@/test/loopback';
import { outcomeOfStatus } from './error';
import { fetchBounded } from './http';
import { nodeHttp } from './node-http';
import { send, type Exchange, type TransportOptions } from './transport';

const SECRET = 'top/secret+key';
const ok = reply(200, { done: true });

function callWith(url: string, options: TransportOptions = {}, repeatable = true) {
  let attempts = 0;
  return send(
    {
      action: 'Test',
      repeatable,
      sign: () => ({
        method: 'POST',
        url,
        headers: { authorization: SECRET },
        body: `attempt=${++attempts}&key=${encodeURIComponent(SECRET)}`,
        secrets: [SECRET],
      }),
      read: ({ status, body }) => {
        const json = JSON.parse(body.toString());
        return status === 200 ? { value: json } : { outcome: outcomeOfStatus(status), ...json };
      },
    },
    { retryDelaysMs: [0, 0], ...options },
  );
}

const failing = (status: number) => reply(status, { code: 'Fault', message: 'No.' });
const hangUp: Answer = (response) => response.destroy();
const stopHalfway: Answer = (response) =>
  response.writeHead(200, { 'content-length': 99 }).write('{', () => response.destroy());

describe.each([
  ['fetch', fetchBounded],
  ['node:http', nodeHttp],
])('on %s', (_name, http) => {
  const call = (url, options = {}, repeatable = true) =>
    callWith(url, { http, ...options }, repeatable);

  test.each([
    ['a server fault', failing(500), 'Fault'],
    ['throttling', failing(429), 'Fault'],
    ['a lost connection', hangUp, 'ConnectionFailed'],
    ['a reply cut short', stopHalfway, 'ConnectionFailed'],
    ["a gateway's page", reply(403, '<html>'), 'UnreadableReply'],
    ['a success that cannot be read', reply(200, 'OK'), 'UnreadableReply'],
    ['an oversized reply', reply(200, ['x'.repeat(1024 * 1024)]), 'UnreadableReply'],
  ])('%s is retried, and its outcome stays unknown', async (_, answer, code) => {
    const server = await serve(answer);
    await expect(call(server.url)).rejects.toMatchObject({
      action: 'Test',
      code,
      outcome: 'unknown',
    });
    expect(server.received).toHaveLength(3);
  });

  test.each<[string, Answer]>([
    ['never starts', () => {}],
    ['never ends', (response) => response.write('{')],
  ])('a reply that %s times out', async (_, answer) => {
    const server = await serve(answer);
    await expect(call(server.url, { timeoutMs: 50, retryDelaysMs: [] })).rejects.toMatchObject({
      code: 'Timeout',
      outcome: 'unknown',
    });
  });

  test('a reply of many chunks and no stated length arrives whole', async () => {
    const numbers = Array.from({ length: 50_000 }, (_, index) => index);
    const server = await serve(reply(200, numbers));
    expect(await call(server.url)).toEqual(numbers);
  });

  test('a refusal is not retried', async () => {
    const server = await serve(
      reply(400, { code: 'Bad', message: '' }, { 'x-mws-request-id': 'r' }),
    );
    await expect(call(server.url)).rejects.toMatchObject({
      code: 'Bad',
      outcome: 'refused',
      status: 400,
      requestId: 'r',
    });
    expect(server.received).toHaveLength(1);
  });

  test('a retry that fails to authenticate leaves the first attempt unknown', async () => {
    const server = await serve(hangUp, failing(403));
    await expect(call(server.url)).rejects.toMatchObject({ outcome: 'unknown' });
    expect(server.received).toHaveLength(2);
  });

  test('a call that is unsafe to repeat is sent once', async () => {
    const server = await serve(hangUp, ok);
    await expect(call(server.url, {}, false)).rejects.toMatchObject({ outcome: 'unknown' });
    expect(server.received).toHaveLength(1);
  });

  test('a redirect is not followed', async () => {
    const elsewhere = await serve(ok);
    const server = await serve(reply(307, '', { location: elsewhere.url }));
    await expect(call(server.url)).rejects.toMatchObject({ status: 307, outcome: 'unknown' });
    expect(elsewhere.received).toEqual([]);
  });

  test('each attempt waits its turn, is signed afresh and is reported', async () => {
    const server = await serve(failing(503), ok);
    const events: unknown[] = [];
    const result = await call(server.url, {
      beforeCall: async (action) => void events.push(action),
      onExchange: ({ status, error }) => void events.push([status, error?.code]),
    });

    expect(result).toEqual({ done: true });
    expect(events).toEqual(['Test', [503, 'Fault'], 'Test', [200, undefined]]);
    expect(server.received.map(({ body }) => body.split('&')[0])).toEqual([
      'attempt=1',
      'attempt=2',
    ]);
  });

  test('no secret reaches the log or the error, even when the reply quotes it', async () => {
    const server = await serve(
      reply(400, { code: 'Bad', message: `${SECRET} Atzr|abc Atza%7Cabc` }),
    );
    const exchanges: Exchange[] = [];
    const error = await call(server.url, { onExchange: (seen) => void exchanges.push(seen) }).catch(
      (thrown) => thrown,
    );

    expect(error.message).toBe('Test failed with Bad: [redacted] [redacted] [redacted]');
    expect(exchanges[0]!.request).toContain(
      'authorization: [redacted]\n\nattempt=1&key=[redacted]',
    );
    expect(exchanges[0]!.response).not.toMatch(/secret|abc/);
  });

  test('a broken log does not hide a success', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const server = await serve(ok);

    const onExchange = () => Promise.reject(new Error('disk full'));
    expect(await call(server.url, { onExchange })).toEqual({ done: true });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('disk full'));
  });
});
