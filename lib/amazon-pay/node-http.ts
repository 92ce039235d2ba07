import { request as plainRequest } from 'node:http';
import { request as secureRequest } from 'node:https';
import type { Failure } from './error';
import { cutOff, timedOut, tooLong, type Http, type HttpReply } from './http';

/** `fetchBounded` on Node's own client, which spares each call the cost of web streams. */
export const nodeHttp: Http = ({ url, method, headers, body }, { timeoutMs, maxBytes }) =>
  new Promise((resolve) => {
    const send = url.startsWith('https:') ? secureRequest : plainRequest;
    // Node works the length out for a POST, but not for the DELETE that Checkout v2 gives a body.
    const length = body === undefined ? {} : { 'content-length': Buffer.byteLength(body) };
    const request = send(url, { method, headers: { 'user-agent': 'node', ...headers, ...length } });
    const timer = setTimeout(() => giveUp(timedOut(url, timeoutMs)), timeoutMs);

    function finish(result: HttpReply | Failure) {
      clearTimeout(timer);
      resolve(result);
    }
    function giveUp(failure: Failure) {
      finish(failure);
      request.destroy();
    }

    request.on('response', (response) => {
      const status = response.statusCode ?? 0;
      const get = (name: string) => response.headers[name]?.toString() ?? null;
      const chunks: Buffer[] = [];
      let size = 0;
      response.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size > maxBytes) giveUp(tooLong(status, maxBytes));
        else chunks.push(chunk);
      });
      response.on('end', () => finish({ status, headers: { get }, body: Buffer.concat(chunks) }));
      response.on('error', (cause) => giveUp(cutOff(url, cause)));
    });
    request.on('error', (cause) => giveUp(cutOff(url, cause)));
    request.end(body);
  });
