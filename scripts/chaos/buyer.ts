import { randomId } from '@/lib/ids';
import type { Choice } from '../clients/sandbox-control';
import { Shopper } from '../clients/shopper';
import type { Dice } from './dice';
import { insist, unlessRefused, untilAnswered, type World } from './world';

/** The vase is nearly sold out, so buyers fight over it. */
export const SCARCE = 'VASE-BUD';
export const GOODS = [
  'MUG-EVERYDAY',
  'FILTERS-100',
  'HOUSE-250-WHOLE',
  'KETTLE',
  'GUIDE-JOURNAL',
  'TEAPOT-WOOD',
];
const PLAN = 'SUB-250-MONTHLY';
/** Declined, rejected, approved late and declined late. */
const TROUBLED_CARDS = ['3434', '2323', '0701', '4354'];

interface Visit {
  dice: Dice;
  amazon: World['amazon'];
  shopper: Shopper;
  choice: Choice;
}

/** Fills a cart and pays for it, with the habits that break shops. Gives the order, if one stands. */
export async function buy(world: World, dice: Dice): Promise<string | undefined> {
  const shopper = new Shopper(dice.pick(world.shops).url);
  if (dice.chance(4)) await untilAnswered(() => shopper.addToCart(SCARCE)).catch(unlessRefused);
  for (let lines = 1 + dice.below(2); lines > 0; lines--) {
    await untilAnswered(() => shopper.addToCart(dice.pick(GOODS), 1 + dice.below(3)));
  }

  function pay() {
    const choice = dice.chance(12) ? { card: dice.pick(TROUBLED_CARDS) } : {};
    return dice.pick(flows)({ dice, amazon: world.amazon, shopper, choice }).catch(unlessRefused);
  }
  // Some buyers pay in two tabs at once, and some start again when they get no answer.
  const numbers = dice.chance(10) ? await Promise.all([pay(), pay()]) : [await pay()];
  if (!numbers.some(Boolean) && dice.chance(60)) numbers.push(await pay());

  let standing: string | undefined;
  for (const number of numbers.filter((each) => each !== undefined)) {
    const { status } = await untilAnswered(() => shopper.order(number));
    if (['confirmed', 'partly-shipped', 'shipped'].includes(status)) world.asked.orders.add(number);
    if (status !== 'abandoned') standing = number;
  }
  return standing;
}

/** Subscribes on either protocol, and has the next periods billed ahead of their day. */
export async function subscribe(world: World, dice: Dice): Promise<string | undefined> {
  const shopper = new Shopper(dice.pick(world.shops).url);
  await untilAnswered(() => shopper.addToCart(PLAN));
  const visit = { dice, amazon: world.amazon, shopper, choice: {} };
  const number = await dice.pick([byAgreement, byRedirect])(visit).catch(unlessRefused);
  if (!number) return undefined;

  const renewals = 1 + dice.below(3);
  world.asked.renewals.set(number, renewals);
  for (let count = 0; count < renewals; count++) {
    const key = randomId();
    await insist(dice, () => dice.pick(world.merchants).billNow(number, key)).catch(unlessRefused);
  }
  return number;
}

const flows = [byWidgets, byRedirect, byBuyNow];

async function byWidgets({ dice, amazon, shopper, choice }: Visit): Promise<string | undefined> {
  const { id, accessToken } = await amazon.createOrderReference(choice);
  const { quoteId } = await untilAnswered(() =>
    shopper.quoteWidgets({ orderReferenceId: id, accessToken }),
  );
  const place = () => insist(dice, () => shopper.orderWidgets(quoteId));

  const placed = await place().catch(unlessRefused);
  if (placed || choice.card !== '3434' || dice.chance(40)) return placed?.orderNumber;
  // The Wallet is drawn again, unless the order has been given up meanwhile.
  await amazon.changeOrderReference(id, { card: '1111' }).catch(() => {});
  return (await place()).orderNumber;
}

async function byAgreement({ dice, amazon, shopper }: Visit): Promise<string | undefined> {
  const { id, accessToken } = await amazon.createBillingAgreement();
  const { quoteId } = await untilAnswered(() =>
    shopper.quoteWidgets({ billingAgreementId: id, accessToken }),
  );
  return (await insist(dice, () => shopper.orderWidgets(quoteId))).orderNumber;
}

async function byBuyNow({ dice, amazon, shopper, choice }: Visit): Promise<string | undefined> {
  const button = await untilAnswered(() => shopper.buyNowButton());
  const { id, onInitCheckout } = await amazon.openBuyNow(button, choice);
  const { shippingAddress } = onInitCheckout;
  const { quoteId, cartDetails } = await untilAnswered(() =>
    shopper.quoteBuyNow({ shippingAddress }),
  );
  const completion = await amazon.payBuyNow(id, { cart: cartDetails });
  return (await insist(dice, () => shopper.orderBuyNow(quoteId, completion))).orderNumber;
}

async function byRedirect({ dice, amazon, shopper, choice }: Visit): Promise<string | undefined> {
  const button = await untilAnswered(() => shopper.redirectButton());
  const { id } = await amazon.createCheckoutSession(button, choice);
  const { quoteId } = await untilAnswered(() => shopper.quoteRedirect({ checkoutSessionId: id }));
  const { orderNumber } = await insist(dice, () => shopper.orderRedirect(quoteId));
  if (dice.chance(5)) return undefined;

  const { pathname, search } = new URL((await amazon.approveCheckoutSession(id)).returnUrl);
  // Approved, and the tab is closed.
  if (dice.chance(12)) return undefined;
  await insist(dice, () => shopper.send('GET', pathname + search));
  return orderNumber;
}
