import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** `silence` loses this and all that follows on the connection, both ways, and even its end. */
type Verdict = 'pass' | 'reset' | 'silence';

/** Stands before a server on loopback for one test. `judge` sees all that a client sends. */
export async function proxyTo(address: string) {
  const url = new URL(address);
  const target = { host: url.hostname, port: Number(url.port) };
  const sockets = new Set<Socket>();
  const proxy = { url, judge: (_sent: string): Verdict => 'pass' };

  const server = createServer({ allowHalfOpen: true }, (near) => {
    const far = connect(target);
    let isSilent = false;
    near.on('data', (data) => {
      const verdict = isSilent ? 'silence' : proxy.judge(data.toString('latin1'));
      if (verdict === 'pass') far.write(data);
      else if (verdict === 'reset') near.resetAndDestroy();
      else isSilent = true;
    });
    far.on('data', (data) => isSilent || near.write(data));
    for (const [one, other] of [
      [near, far],
      [far, near],
    ] as const) {
      sockets.add(one);
      one.on('error', () => {});
      for (const event of ['end', 'close']) one.on(event, () => isSilent || other.end());
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return proxy;
}
