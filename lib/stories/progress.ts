import type { Order } from '@/db/orders';
import { listOrdersOfCart } from '@/db/stories';
import { listPeriods } from '@/db/subscriptions';
import { rightTo, type Credentials } from '@/lib/orders/access';
import { recordOf, isSettling, type OrderRecord } from '@/lib/orders/order-record';
import { isWaitingOnSomebody } from '@/lib/orders/states';
import { factsOf, type Fact } from './facts';
import { isMove, moves } from './moves';
import type { MoveName, Story } from './story';

const MOST_TRIES = 10;

export type Progress = { facts: Fact[] } & (
  | { stage: 'checkout' }
  | { stage: 'waiting' | 'done' | 'strayed'; order: Order }
  | { stage: 'move'; order: Order; move: MoveName }
);

/** How far the story has come, going by the orders that the visitor has placed since it began. */
export async function progressOf(
  story: Story,
  since: Date,
  visitor: Credentials,
): Promise<Progress> {
  const tries = await triesAtCheckout(since, visitor);
  const accepted = tries.find(({ order }) => order.stage.acceptedAt);
  const records = [...tries, ...(accepted ? await renewalsOf(accepted) : [])];
  const facts = (await Promise.all(records.map(factsOf)))
    .flat()
    .filter(({ kind }) => kind !== 'guest' || story.asGuest);
  if (!accepted) return { facts, stage: 'checkout' };

  const { order } = accepted;
  const next = firstMissing(story, facts);
  if (next === -1) return { facts, order: records.at(-1)?.order ?? order, stage: 'done' };
  const isAmazonsTurn = records.some(
    (record) => isSettling(record) && !isWaitingOnSomebody(record.order),
  );
  if (isAmazonsTurn) return { facts, order, stage: 'waiting' };
  const move = story.plot[next - 1];
  if (isMove(move) && (await moves[move].isPossible(accepted))) {
    return { facts, order, stage: 'move', move };
  }
  return { facts, order, stage: 'strayed' };
}

/** Up to the first that went through. What the visitor buys after that is no part of the story. */
async function triesAtCheckout(since: Date, visitor: Credentials): Promise<OrderRecord[]> {
  const orders = visitor.cartId ? await listOrdersOfCart(visitor.cartId, since, MOST_TRIES) : [];
  const tries = [];
  for (const order of orders) {
    if (await rightTo(order, visitor)) tries.push(await recordOf(order));
    if (order.stage.acceptedAt) break;
  }
  return tries;
}

async function renewalsOf({ order }: OrderRecord): Promise<OrderRecord[]> {
  const orders = (await listPeriods(order.id)).map((period) => period.order);
  return Promise.all(orders.filter(({ id }) => id !== order.id).map(recordOf));
}

/** The place in the plot of the first fact that has not followed those before it, or -1. */
function firstMissing({ plot }: Story, facts: Fact[]): number {
  const kinds = facts.map(({ kind }) => kind);
  let seen = 0;
  return plot.findIndex((step) => {
    if (isMove(step)) return false;
    seen = kinds.indexOf(step, seen) + 1;
    return seen === 0;
  });
}
