import type { ProductKind } from '@/db/schema/catalog';
import type { Messages } from '@/lib/i18n';
import { DIRECT, flows, wayForOrders } from '@/lib/payments/ways';
import type { Region } from '@/lib/regions';
import type { Flow, Settings } from '@/lib/settings';

type Words = Messages['stories'];

/** What a visitor can do as the merchant: see moves.ts. */
export type MoveName = keyof Words['moves'];
/** What can be read from an order: see facts.ts. */
export type FactKind = keyof Words['facts'];

export const chapters = ['flows', 'declines', 'after-the-sale', 'faults'] as const;

export interface Story {
  /** Its title and text stand under this name in the messages. */
  id: keyof Words['list'];
  chapter: (typeof chapters)[number];
  flow?: Flow;
  /** The first of these kinds that is on sale goes in the cart. By default, goods or a download. */
  goods?: ProductKind[];
  quantity?: number;
  /** The test card to pick, and the one to go on with after it has failed. By default 1111. */
  cards?: [string] | [string, string];
  asGuest?: boolean;
  needs?: Need[];
  /** The facts that it must lead to, in order, each after the move that brings it about. */
  plot: (FactKind | MoveName)[];
}

/** A setting without which a story would go another way. */
export interface Need {
  isMet(settings: Settings): boolean;
  /** What to start the shop with if it is not. */
  env: Record<string, string>;
}

export const captureOnShipment: Need = {
  isMet: ({ capture }) => capture === 'on-shipment',
  env: { AMAZON_PAY_CAPTURE: 'on-shipment' },
};

/** The buyer learns the outcome at the checkout, unless Amazon is slow. */
export const answerAtOnce: Need = {
  isMet: ({ authorization }) => authorization === 'fallback',
  env: { AMAZON_PAY_AUTHORIZATION: 'fallback' },
};

/** The sandbox's first test buyer in each region. */
export const buyerOf: Record<Region, string> = {
  us: 'Tess Testbuyer',
  uk: "Sam O'Sample",
  de: 'Jörg Müßig-Muster',
  jp: '架空　花子',
};

/** A story that names no flow takes the shop's own, unless a gateway stands in between there. */
export function flowOf({ flow }: Story, { checkout, gateway }: Settings): Flow {
  const isDirect = (each: Flow) => wayForOrders(each, gateway).gateway === DIRECT;
  return flow ?? [checkout, ...flows].find(isDirect) ?? checkout;
}

export function cardsOf(story: Story) {
  return story.cards ?? (['1111'] as const);
}

/** The variables to start the shop with. There are none if the story can run as it is. */
export function missingSettings({ needs = [] }: Story, settings: Settings): Record<string, string> {
  const unmet = needs.filter((need) => !need.isMet(settings));
  return Object.fromEntries(unmet.flatMap(({ env }) => Object.entries(env)));
}
