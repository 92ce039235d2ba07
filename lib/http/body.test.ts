import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { readBytes, readJson } from './body';

const item = z.object({ sku: z.string(), quantity: z.int().min(1) });

function post(body, headers = {}) {
  return new Request('http://localhost/', { method: 'POST', body, headers, duplex: 'half' });
}

test('a body is read whole up to the limit, however it is cut into chunks', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.uint8Array()), fc.nat(60), async (chunks, limit) => {
      const bytes = Buffer.concat(chunks);
      expect(await readBytes(post(ReadableStream.from(chunks)), limit)).toMatchObject(
        bytes.length > limit ? { kind: 'too-large' } : { ok: true, bytes },
      );
    }),
  );
});

test('a body that declares too great a length is refused unread', async () => {
  const request = post('small', { 'content-length': '101' });
  expect(await readBytes(request, 100)).toMatchObject({ kind: 'too-large' });
  expect(request.bodyUsed).toBe(false);
});

test('an endless body is refused', async () => {
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1024)) });
  expect(await readJson(post(endless), item)).toMatchObject({ kind: 'too-large' });
});

test('JSON comes back as the schema shapes it, with or without a byte order mark', async () => {
  const body = '\ufeff{"sku": "珈琲", "quantity": 2, "price": "0.01"}';
  expect(await readJson(post(body), item)).toEqual({
    ok: true,
    data: { sku: '珈琲', quantity: 2 },
  });
});

test('no body counts as an empty object', async () => {
  expect(await readJson(post(null), z.object({}))).toEqual({ ok: true, data: {} });
});

test.each([
  ['cut short', '{"sku":', 'invalid-json', /not JSON/],
  ['not UTF-8', Buffer.from('{"sku":"é","quantity":1}', 'latin1'), 'invalid-json', /UTF-8/],
  ['wrong in a field', '{"sku":"a","quantity":0}', 'invalid-request', /^quantity: /],
  ['nested very deeply', '['.repeat(30_000) + ']'.repeat(30_000), 'invalid-request', /^body: /],
])('a body that is %s is refused with its cause', async (_, body, code, message) => {
  expect(await readJson(post(body), item)).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test('refuses NUL in JSON, but not text that only spells its escape', async () => {
  const read = (note) => readJson(post(JSON.stringify({ note })), z.object({ note: z.string() }));
  expect(await read('a\0')).toMatchObject({ code: 'invalid-request' });
  expect(await read('a\\u0000')).toMatchObject({ ok: true });
});
