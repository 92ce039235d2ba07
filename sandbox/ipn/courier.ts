import http from 'node:http';
import https from 'node:https';
import { SECOND } from '../clock';
import type { Pairs } from '../pay-jet/envelope';
import { signAndSeal } from '../pay-jet/mac';
import type { Sandbox } from '../sandbox';
import { deliveries, recordAttempt, type AttemptResult, type Delivery } from './deliveries';
import { createSealer, type Sealer } from './envelope';

const CONCURRENCY = 4;
const TIME_OUT = 15 * SECOND;
/** How long messages gather before they go out backwards. */
const REVERSE_WINDOW = SECOND / 2;
/** Idle connections are dropped before a Node server would drop them, after five seconds. */
const KEEP_ALIVE = { keepAlive: true, timeout: 4 * SECOND };

interface Envelope {
  headers: http.OutgoingHttpHeaders;
  body: string;
}

/** Posts queued notifications to the merchant, a few at a time over kept-alive connections. */
export class Courier {
  private readonly httpAgent = new http.Agent(KEEP_ALIVE);
  private readonly httpsAgent = new https.Agent(KEEP_ALIVE);
  private readonly inFlight = new Set<string>();
  private readonly waiting: (() => void)[] = [];
  private alarm: NodeJS.Timeout | undefined;
  private seal: Sealer | undefined;
  private stopped = false;

  constructor(private readonly sandbox: Sandbox) {}

  /** Looks at the queue soon, and so after the current transaction has ended. */
  wake(): void {
    const delay = this.sandbox.faults.inForce.ipn === 'reverse' ? REVERSE_WINDOW : 0;
    this.alarm ??= setTimeout(() => {
      this.alarm = undefined;
      this.dispatch();
    }, delay);
  }

  /** Resolves once every queued notification has been attempted. */
  idle(): Promise<void> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.dispatch();
    });
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.alarm);
    this.httpAgent.destroy();
    this.httpsAgent.destroy();
  }

  private dispatch(): void {
    if (this.stopped) return;
    const reversed = this.sandbox.faults.inForce.ipn === 'reverse';
    const width = reversed ? 1 : CONCURRENCY;
    const clause = `WHERE lane = ? ORDER BY rowid ${reversed ? 'DESC' : 'ASC'} LIMIT ?`;
    for (const lane of ['express', 'normal']) {
      if (this.inFlight.size >= width) return;
      for (const delivery of deliveries.select(this.sandbox, clause, lane, width)) {
        if (this.inFlight.size < width && !this.inFlight.has(delivery.id)) void this.send(delivery);
      }
    }
    if (this.inFlight.size === 0) this.waiting.splice(0).forEach((resolve) => resolve());
  }

  private async send(delivery: Delivery): Promise<void> {
    this.inFlight.add(delivery.id);
    const envelope = this.envelopeOf(delivery);
    const url = delivery.url ?? this.sandbox.config.ipnUrl;
    if (this.sandbox.faults.inForce.ipn === 'duplicate') await this.post(url, envelope);
    const result = await this.post(url, envelope);
    if (this.stopped) return;
    recordAttempt(this.sandbox, delivery, result);
    this.inFlight.delete(delivery.id);
    this.dispatch();
  }

  private envelopeOf(delivery: Delivery): Envelope {
    if (delivery.protocol !== 'pay-jet')
      return (this.seal ??= createSealer(this.sandbox))(delivery);
    return {
      headers: { 'content-type': 'application/x-www-form-urlencoded; charset=iso-8859-1' },
      // The gateway publishes nothing but its pairs.
      body: signAndSeal(this.sandbox.merchant, JSON.parse(delivery.message) as Pairs),
    };
  }

  private post(url: string, { headers, body }: Envelope): Promise<AttemptResult> {
    const isSecure = url.startsWith('https:');
    const agent = isSecure ? this.httpsAgent : this.httpAgent;
    const options = { method: 'POST', headers, agent, timeout: TIME_OUT };
    return new Promise((resolve) => {
      const request = (isSecure ? https : http).request(url, options, (response) => {
        response.resume();
        resolve(response.statusCode ?? 'unreachable');
      });
      request.on('timeout', () => {
        resolve('timed-out');
        request.destroy();
      });
      request.on('error', () => resolve('unreachable'));
      request.end(body);
    });
  }
}
