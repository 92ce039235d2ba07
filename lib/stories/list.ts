import { loader } from '@/lib/payments/loader';
import type { Way } from '@/lib/payments/way';
import { wayForOrders, ways } from '@/lib/payments/ways';
import { answerAtOnce, captureOnShipment, type Need, type Story } from './story';

const load = loader<{ stories: Story[] }>((id) => import(`./${id}/stories.ts`));

/** These hold on every way to pay that calls Amazon itself. */
const common: Story[] = [
  {
    id: 'slow-authorization',
    chapter: 'faults',
    goods: ['physical'],
    cards: ['0701'],
    // Checkout v2 leaves nothing pending that is to be captured at once.
    needs: [answerAtOnce, captureOnShipment],
    plot: ['pending', 'authorized'],
  },
  {
    id: 'split-shipment',
    chapter: 'after-the-sale',
    goods: ['physical'],
    quantity: 2,
    needs: [captureOnShipment],
    plot: ['authorized', 'ship-one', 'captured', 'ship', 'captured'],
  },
  {
    id: 'refund',
    chapter: 'after-the-sale',
    plot: ['authorized', 'ship', 'captured', 'refund', 'refunded'],
  },
  {
    id: 'subscription',
    chapter: 'after-the-sale',
    goods: ['subscription'],
    plot: ['subscribed', 'renew', 'renewed', 'captured'],
  },
  {
    id: 'dispute',
    chapter: 'after-the-sale',
    plot: ['authorized', 'ship', 'captured', 'charge-back', 'chargeback'],
  },
  {
    id: 'lost-reply',
    chapter: 'faults',
    goods: ['physical'],
    needs: [captureOnShipment],
    plot: ['authorized', 'ship-losing-reply', 'reply-lost', 'sent-again', 'captured'],
  },
  {
    id: 'lost-notification',
    chapter: 'faults',
    plot: ['authorized', 'ship', 'captured', 'refund-losing-news', 'refunded', 'unannounced'],
  },
];

/** What the page draws, and the browser test walks. */
export async function listStories(): Promise<Story[]> {
  const own = await Promise.all(ways.map(storiesOf));
  return [...own.flat(), ...common];
}

export async function findStory(id: string): Promise<Story | undefined> {
  return (await listStories()).find((story) => story.id === id);
}

/** A way's own stories need the gateway under which it takes their orders. */
async function storiesOf(way: Way): Promise<Story[]> {
  const { stories } = await load(way.id);
  return stories.map((story) => {
    const takesTheOrder: Need = {
      isMet: ({ gateway }) => wayForOrders(story.flow ?? way.flows[0], gateway) === way,
      env: { AMAZON_PAY_GATEWAY: way.gateway },
    };
    return { flow: way.flows[0], ...story, needs: [takesTheOrder, ...(story.needs ?? [])] };
  });
}
