import http from 'node:http';
import https from 'node:https';
import { SECOND } from '../clock';
import type { Sandbox } from '../sandbox';
import { deliveries, recordAttempt, type AttemptResult, type Delivery } from './deliveries';
import { createSealer, type Sealer } from './envelope';

const CONCURRENCY = 4;
const TIME_OUT = 15 * SECOND;
/** How long messages gather before they go out backwards. */
const REVERSE_WINDOW = SECOND / 2;

/** Posts queued notifications to the merchant, a few at a time over kept-alive connections. */
export class Courier {
  private readonly transport: typeof http | typeof https;
  private readonly agent: http.Agent;
  private readonly inFlight = new Set<string>();
  private readonly waiting: (() => void)[] = [];
  private alarm: NodeJS.Timeout | undefined;
  private seal: Sealer | undefined;
  private stopped = false;

  constructor(private readonly sandbox: Sandbox) {
    this.transport = sandbox.config.ipnUrl.startsWith('https:') ? https : http;
    // Idle connections are dropped before a Node server would drop them, after five seconds.
    this.agent = new this.transport.Agent({ keepAlive: true, timeout: 4 * SECOND });
  }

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
    this.agent.destroy();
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
    const envelope = (this.seal ??= createSealer(this.sandbox))(delivery);
    if (this.sandbox.faults.inForce.ipn === 'duplicate') await this.post(envelope);
    const result = await this.post(envelope);
    if (this.stopped) return;
    recordAttempt(this.sandbox, delivery, result);
    this.inFlight.delete(delivery.id);
    this.dispatch();
  }

  private post({ headers, body }: ReturnType<Sealer>): Promise<AttemptResult> {
    const options = { method: 'POST', headers, agent: this.agent, timeout: TIME_OUT };
    return new Promise((resolve) => {
      const request = this.transport.request(this.sandbox.config.ipnUrl, options, (response) => {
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
