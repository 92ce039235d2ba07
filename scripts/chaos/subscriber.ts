import { randomId } from '@/lib/ids';
import type { Subscription } from '../clients/replies';
import { chargeBack } from './bank';
import type { Buyer } from './buyer';
import { BackOffice } from './merchant';
import type { SubscriberRequest } from './model/story';
import { PLANS } from './rounds';
import { insist, untilAnswered } from './world';

/** Subscribes on any way to pay, changes plan, and has periods billed ahead of their day. */
export async function subscribe(buyer: Buyer): Promise<void> {
  const { world, dice, shopper, story } = buyer;
  await buyer.add(dice.pick(PLANS), 1);
  if ((await buyer.pay(dice.pick(buyer.world.habits.subscriptions))) !== 'done') return;
  // The model knows no credit for several of a plan.
  if (buyer.lines[0]?.quantity !== 1) return;
  const office = new BackOffice(world, dice, story, 0);
  const { number } = office;

  async function ask(request: SubscriberRequest, send: (key: string) => Promise<Subscription>) {
    const key = randomId();
    const reply = await insist(dice, () => send(key));
    story.steps.push({ ...request, answer: reply ? 'done' : 'refused' });
    return !isBilling(reply ?? (await untilAnswered(() => shopper.subscription(number))));
  }

  const renew = () =>
    ask({ to: 'renew' }, (key) => dice.pick(world.merchants).billNow(number, key));
  const unsubscribe = () =>
    ask({ to: 'unsubscribe' }, (key) => shopper.manageSubscription(number, 'cancel', key));

  async function changePlan() {
    const [offer] = await untilAnswered(() => shopper.planChanges(number));
    if (!offer) return;
    return ask({ to: 'change plan', sku: offer.sku }, (key) =>
      shopper.changePlan(number, offer, key),
    );
  }

  const takeBack = dice.pick<() => Promise<unknown>>([
    () => office.refundLines(),
    () => office.refundAmount(),
    () => chargeBack(office),
  ]);
  for (const step of dice.some([renew, renew, changePlan, changePlan, takeBack, unsubscribe], 6)) {
    if ((await step()) === false) return;
  }
}

/** What a request does to a period that is not yet paid is a matter of timing, so none follows. */
function isBilling({ renewsOn, periods }: Subscription): boolean {
  const isDue = periods.some(({ startsOn }) => startsOn === renewsOn);
  return isDue || periods.some(({ status }) => status === 'pending');
}
