import { inParallel } from '@/lib/jobs/background';
import { Buyer, logIn } from './buyer';
import { Dice } from './dice';
import { fulfil } from './fulfil';
import { BackOffice } from './merchant';
import type { Story } from './model/story';
import type { Options } from './options';
import { subscribe } from './subscriber';
import { Weather } from './weather';
import type { World } from './world';

const BUYERS_AT_ONCE = 16;
/** Within the limit on logins. */
const MOST_REGULARS = 50;

/** Buys and fulfils in bad weather, and then lets everything settle. */
export async function storm(world: World, options: Options) {
  const { orders } = options;
  const seed = `${options.seed} ${world.region}`;
  // A short round has few regulars and few buyers at once, so that some have earned points to spend.
  const length = Math.min(MOST_REGULARS, Math.ceil(orders / 20));
  const atOnce = Math.min(BUYERS_AT_ONCE, Math.ceil(orders / 3));
  const regulars = await Promise.all(
    Array.from({ length }, (_, n) => logIn(world, `${seed} ${n}`)),
  );
  const weather = new Weather(world, options);
  const stories: Story[] = [];

  await inParallel(Array(orders).keys(), atOnce, async (index) => {
    await weather.beforeOrder(index);
    const dice = new Dice(`${seed} ${index}`);
    const buyer = new Buyer(world, dice, dice.chance(50) ? dice.pick(regulars) : undefined);
    stories.push(buyer.story);
    const subscribes = dice.chance(10) && world.habits.subscriptions.length > 0;
    await (subscribes ? subscribe(buyer) : buyAndFulfil(buyer));
  });
  await weather.calm();
  return { stories, kills: weather.kills, settledByHand: weather.settledByHand };
}

async function buyAndFulfil(buyer: Buyer): Promise<void> {
  const { world, dice, story } = buyer;
  await buyer.shop();
  const paid = story.steps.findIndex(({ answer }) => answer === 'done');
  const index = paid >= 0 ? paid : story.steps.findLastIndex(({ answer }) => answer === 'unknown');
  if (index >= 0) await fulfil(new BackOffice(world, dice, story, index), buyer.shopper);
}
