import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { clientAddress, stampPeerAddresses } from './client-address';

function behind(proxies, forwardedFor) {
  return clientAddress(new Headers({ 'x-forwarded-for': forwardedFor }), proxies);
}

test('with no proxy, the client is the other end of the socket, whatever it claims', async () => {
  stampPeerAddresses();
  const server = createServer((request, response) => {
    response.end(clientAddress(new Headers(request.headers), 0));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());

  const headers = { 'x-forwarded-for': '203.0.113.9' };
  const response = await fetch(`http://127.0.0.1:${server.address().port}`, { headers });
  expect(await response.text()).toBe('127.0.0.1');
});

test('behind proxies, what the client put before their entries is ignored', () => {
  expect(behind(1, '198.51.100.1, 203.0.113.9')).toBe('203.0.113.9');
  expect(behind(2, '198.51.100.1, 203.0.113.9, 192.0.2.2')).toBe('203.0.113.9');
});

test.each([
  ['203.0.113.9:51000', '203.0.113.9'],
  ['::ffff:203.0.113.9', '203.0.113.9'],
  ['2001:db8:0:7:1:2:3:4', '2001:db8:0:7::/64'],
  ['[2001:0DB8::7:9:9:9:9]:443', '2001:db8:0:7::/64'],
  ['::1', '0:0:0:0::/64'],
  ['not an address', 'unknown'],
])('%s counts as %s', (entry, client) => {
  expect(behind(1, entry)).toBe(client);
});
