import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Sandbox } from '../sandbox';
import { feeds, type FeedPlan } from './feeds';
import { acceptFeed, cancelFeed, runSomeRequests } from './steps';

/** Works through feeds in small transactions, between which the server answers other calls. */
export class FeedRunner {
  plan: FeedPlan = { mode: 'normal' };
  private accepting: Generator<void> | undefined;
  private working: Promise<void> | undefined;
  private stopped = false;

  constructor(private readonly sandbox: Sandbox) {}

  /** Starts work, if there is any. Resolves once every feed is finished or held. */
  run(): Promise<void> {
    return (this.working ??= this.work());
  }

  stop(): void {
    this.stopped = true;
  }

  private async work(): Promise<void> {
    try {
      do await nextTurn();
      while (!this.stopped && this.sandbox.store.transaction(() => this.step()));
    } catch (error) {
      this.accepting = undefined;
      console.error('Processing a feed failed', error);
    }
    this.working = undefined;
  }

  /** Does a little, and says whether there was anything to do. */
  private step(): boolean {
    const { sandbox } = this;
    const { mode, after } = this.plan;
    if (this.accepting) {
      if (this.accepting.next().done) this.accepting = undefined;
      return true;
    }
    if (mode === 'hold' && after === undefined) return false;

    const [submitted] = feeds.where(sandbox, 'step', 'read', 1);
    if (submitted) {
      if (mode === 'cancel') cancelFeed(sandbox, submitted.id, 'the sandbox was told to cancel it');
      else this.accepting = acceptFeed(sandbox, submitted.id);
      return true;
    }

    const allowance = mode === 'hold' ? (after ?? 0) : Infinity;
    const running = feeds.where(sandbox, 'step', 'run');
    const feed = running.find(({ successful, failed }) => successful + failed < allowance);
    if (feed) runSomeRequests(sandbox, feed, allowance - feed.successful - feed.failed);
    return feed !== undefined;
  }
}
