import { once } from 'node:events';
import { request as forward } from 'node:http';
import { createServer } from 'node:https';
import { selfSignedCertificate } from '@/sandbox/ipn/certificate';
import { createKeyPair } from '@/sandbox/merchant';

/** A reverse proxy on loopback that ends TLS, with a throw-away certificate. Gives its stop. */
export async function startTlsProxy(port: number, shopPort: number) {
  const { privateKey: key } = createKeyPair();
  const proxy = createServer({ key, cert: selfSignedCertificate(key) }, (request, response) => {
    const callers = [request.headers['x-forwarded-for'], request.socket.remoteAddress];
    const headers = {
      ...request.headers,
      'x-forwarded-for': callers.filter(Boolean).join(', '),
      'x-forwarded-proto': 'https',
    };
    const { method, url: path } = request;
    const onward = forward({ host: '127.0.0.1', port: shopPort, method, path, headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode!, reply.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  await once(proxy.listen(port, '127.0.0.1'), 'listening');
  return () => proxy.close().closeAllConnections();
}
