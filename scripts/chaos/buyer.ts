import { sum } from '@/lib/money';
import type { Choices } from '../clients/replies';
import { Shopper } from '../clients/shopper';
import type { Checkout } from './checkouts';
import type { Dice } from './dice';
import type { Answer, Line, Story } from './model/story';
import { GOODS, SCARCE } from './rounds';
import { unlessRefused, untilAnswered, type World } from './world';

/** Declined, rejected, approved late and declined late. */
const SHAKY_CARDS = ['3434', '2323', '0701', '4354'];

/** Somebody who is logged in, and comes back with many carts. */
export interface Regular {
  browserId: string;
  cookies: Map<string, string>;
}

export async function logIn({ shops: [shop], amazon }: World, browserId: string): Promise<Regular> {
  const shopper = new Shopper(shop.url);
  await shopper.signIn(amazon, { browserId });
  return { browserId, cookies: shopper.cookies };
}

/** A visitor with one cart, who writes down what they ask for and are told. */
export class Buyer {
  readonly story: Story;
  readonly shopper: Shopper;
  lines: Line[] = [];

  constructor(
    readonly world: World,
    readonly dice: Dice,
    private readonly regular?: Regular,
  ) {
    this.story = { isLoggedIn: Boolean(regular), orders: [], steps: [] };
    this.shopper = new Shopper(dice.pick(world.shops).url);
    for (const [name, value] of regular?.cookies ?? []) this.shopper.cookies.set(name, value);
  }

  /** Fills the cart and pays for it. */
  async shop(): Promise<void> {
    const { dice } = this;
    const { checkouts } = this.world.habits;
    if (dice.chance(4)) await this.add(SCARCE, 1);
    for (const sku of dice.some(GOODS, 3)) await this.add(sku, 1 + dice.below(3));

    const pay = () =>
      this.pay(dice.pick(checkouts), dice.chance(12) ? dice.pick(SHAKY_CARDS) : undefined);
    // Some buyers pay in two tabs at once, and some start again when they get no answer.
    const answers = dice.chance(10) ? await Promise.all([pay(), pay()]) : [await pay()];
    if (!answers.includes('done') && dice.chance(60)) await pay();
  }

  /** Adding is not safe to repeat, so the buyer goes by what the cart then shows. */
  async add(sku: string, quantity: number): Promise<void> {
    await untilAnswered(() => this.shopper.addToCart(sku, quantity)).catch(unlessRefused);
    const { lines } = await untilAnswered(() => this.shopper.cart());
    this.lines = lines.map((line) => ({ sku: line.sku, quantity: line.quantity }));
  }

  async pay(checkout: Checkout, card?: string): Promise<Answer> {
    const { world, dice, shopper, lines, story } = this;
    const ships = lines.some(({ sku }) => !world.terms.products[sku]?.isDownload);
    const places = Object.keys(world.places);
    const place = dice.pick(ships ? places : places.slice(0, 1));
    const address = ships ? world.places[place] : null;
    const choice = { address, card, browserId: this.regular?.browserId };
    const choices = this.choose(ships);

    const visit = { dice, amazon: world.amazon, shopper, choice, choices };
    const { quote, number } = (await checkout(visit).catch(unlessRefused)) ?? {};
    if (!number) return 'refused';

    const { status } = await untilAnswered(() => shopper.order(number));
    const answer = answerOf(status);
    const basket = { lines, place, ...choices, points: quote?.points?.count };
    story.orders.push(number);
    story.steps.push({ to: 'buy', basket, hasShakyCard: Boolean(card), answer });
    return answer;
  }

  private choose(ships: boolean): Choices {
    const { dice, lines } = this;
    const { products, codes, delivery, giftWraps, points } = this.world.terms;
    const price = sum(lines, ({ sku, quantity }) => quantity * (products[sku]?.price ?? 0));
    return {
      deliveryOption: ships ? dice.pick(delivery).id : undefined,
      giftWrap: ships && giftWraps.length && dice.chance(20) ? dice.pick(giftWraps).id : undefined,
      promoCode: dice.chance(35) ? dice.pick(Object.keys(codes)) : undefined,
      points: dice.chance(70) ? dice.below(Math.ceil(price / 2 / points.worth)) : undefined,
    };
  }
}

function answerOf(status: string): Answer {
  if (['confirmed', 'partly-shipped', 'shipped'].includes(status)) return 'done';
  return status === 'abandoned' ? 'refused' : 'unknown';
}
