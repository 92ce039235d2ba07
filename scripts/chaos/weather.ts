import { exec } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Faults } from '../clients/sandbox-control';
import { Dice } from './dice';
import type { Options } from './options';
import { answerQuestions } from './questions';
import { untilAnswered, type World } from './world';

const ORDERS_BETWEEN_FAULTS = 8;
const ORDERS_BETWEEN_TICKS = 16;
/** What Amazon takes to settle anything that is pending, in seconds. */
const TICK = 30;
const HOUR = 3600;
const MOST_TURNS = 10;

/** All that goes wrong around the buyers: Amazon misbehaves, time jumps and the shop is killed. */
export class Weather {
  kills = 0;
  settledByHand = 0;
  private readonly dice: Dice;
  // Buyers wait for none of these.
  private outages = Promise.resolve();
  private ticks = Promise.resolve();
  private answers = Promise.resolve();

  constructor(
    private readonly world: World,
    private readonly options: Options,
  ) {
    this.dice = new Dice(`${options.seed} ${world.region} weather`);
  }

  async beforeOrder(index: number): Promise<void> {
    const { amazon } = this.world;
    const { orders, 'forget-references': forgetReferences } = this.options;
    const killEvery = Math.min(this.options['kill-every'], Math.ceil(orders / 2));
    const restart = index === Math.floor(orders / 2) && this.options['restart-database'];

    if (index % ORDERS_BETWEEN_TICKS === 0) {
      this.ticks = this.ticks.then(() => amazon.advanceClock(TICK));
      this.answers = this.answers.then(async () => void (await this.answer()));
    }
    if (index % killEvery === killEvery - 1) this.outages = this.outages.then(() => this.kill());
    if (restart)
      this.outages = this.outages.then(async () => void (await promisify(exec)(restart)));
    if (index % ORDERS_BETWEEN_FAULTS === 0) {
      await amazon.setFaults({
        ...nextFaults(this.dice, this.world.habits.moneyCalls),
        forgetReferences,
      });
    }
  }

  /** Ends the faults, and lets every wait run out. No notification comes, so it is the reconciler's work. */
  async calm(): Promise<void> {
    const { amazon, merchants } = this.world;
    await Promise.all([this.outages, this.ticks, this.answers]);
    await amazon.setFaults({ ipn: 'drop' });
    for (const seconds of [0, 150, 2 * HOUR, 8 * 24 * HOUR, 150]) {
      await amazon.advanceClock(seconds);
      await untilAnswered(() => merchants[0].reconcile());
      // One answer can lead to the next question. The audit finds any that stay open.
      for (let turn = 0; turn < MOST_TURNS && (await this.answer()) > 0; turn++) {
        await amazon.advanceClock(TICK);
        await untilAnswered(() => merchants[0].reconcile());
      }
    }
  }

  private async answer(): Promise<number> {
    const { open, settled } = await answerQuestions(this.world);
    this.settledByHand += settled;
    return open;
  }

  private async kill(): Promise<void> {
    await sleep(this.dice.below(1500));
    const shop = this.dice.pick(this.world.shops);
    await shop.kill();
    this.kills += 1;
    await shop.start();
  }
}

/** The faults for a while. A run of four outlasts the client's own retries, so the call stays unknown. */
function nextFaults(dice: Dice, moneyCalls: string[]): Faults {
  const times = () => dice.pick([1, 1, 2, 4, 8]);
  return {
    calls: [
      ...[1, 2, 3].map(() => ({
        action: dice.pick(moneyCalls),
        mode: 'drop-reply' as const,
        times: times(),
      })),
      {
        action: dice.pick(moneyCalls),
        mode: dice.pick(['error', 'hang'] as const),
        times: times(),
      },
      {
        action: '*',
        mode: dice.pick(['error', 'throttle', 'drop-reply'] as const),
        times: times(),
      },
    ],
    ipn: dice.pick(['normal', 'drop', 'duplicate', 'reverse'] as const),
  };
}
