import { randomId } from '@/lib/ids';
import { fromDecimal, toDecimal } from '@/lib/money';
import type { Merchant } from '../clients/merchant';
import type { Order } from '../clients/replies';
import type { Dice } from './dice';
import { insist, unlessRefused, untilAnswered, type World } from './world';

/** Ships, closes, cancels and refunds an order, each by a request that may be sent several times. */
export async function fulfil(world: World, dice: Dice, number: string): Promise<void> {
  function act(action: (merchant: Merchant, key: string) => Promise<Order>) {
    const key = randomId();
    return insist(dice, () => action(dice.pick(world.merchants), key)).catch(unlessRefused);
  }
  const read = () => untilAnswered(() => dice.pick(world.merchants).order(number));
  const shipAll = () => act((merchant, key) => merchant.ship(number, {}, key));
  const cancel = () => act((merchant) => merchant.cancel(number));

  async function shipOne() {
    const lines = [{ sku: dice.pick((await read()).lines).sku, quantity: 1 }];
    const parcel = { lines, carrier: 'UPS', trackingNumber: randomId(12) };
    await act((merchant, key) => merchant.ship(number, parcel, key));
  }

  async function refund() {
    const { captured } = await read();
    const amount = Math.floor(fromDecimal(captured.amount, captured.currencyCode) / 4);
    if (amount === 0) return;
    // Counted even if the shop turns it down: the audit takes this as the most that may go back.
    world.asked.refunds.set(number, (world.asked.refunds.get(number) ?? 0) + amount);
    await act((merchant, key) =>
      merchant.refund(number, toDecimal(amount, captured.currencyCode), key),
    );
  }

  const plans = [
    [shipAll],
    [shipAll, refund],
    [shipAll, refund, refund],
    [shipOne, shipAll, refund],
    [shipOne, () => act((merchant) => merchant.close(number))],
    [cancel],
    [() => Promise.all([shipAll(), cancel(), shipAll()])],
    [],
  ];
  for (const step of dice.pick(plans)) await step();
}
