import { setTimeout as sleep } from 'node:timers/promises';
import { MINUTE, SECOND } from '@/lib/clock';
import { sum, toDecimal } from '@/lib/money';
import { findWay } from '@/lib/payments/ways';
import type { Order } from '../clients/replies';
import type { BackOffice } from './merchant';
import { moneyLeft } from './model/order';
import { outcomesOf } from './model/outcomes';
import type { OrderRequest } from './model/story';

/**
 * The buyer disputes a charge of the order, and sometimes the bank decides. Gives false if the
 * shop has yet to hear of it: whatever the merchant did next would then be a matter of timing.
 */
export async function chargeBack(office: BackOffice): Promise<boolean> {
  const { world, dice } = office;
  if (!world.isDirect) return true;
  const order = await office.read();
  const target = await disputable(office, order);
  if (!target) return true;

  const amount = Math.ceil(target.left / dice.pick([1, 3]));
  // Where a chargeback cannot be read, the shop sees only its debit, and the merchant records the rest.
  const isUntold = !findWay(target.protocol)?.limits.showsDisputes;
  const debit = isUntold && dice.chance(50);
  const id = await world.amazon.raiseChargeback(target.id, {
    amount: toDecimal(amount, world.currency),
    debit,
  });
  if (!(await tell(office, id, { to: 'charge back', amount }, 'open'))) return false;
  if (dice.chance(40)) return true;

  const outcome = dice.pick(['won', 'lost'] as const);
  await world.amazon.resolveChargeback(id, outcome);
  if (isUntold) await office.send(`disputes/${id}/outcome`, { outcome });
  const to = outcome === 'won' ? 'win chargeback' : 'lose chargeback';
  // The sandbox never undoes a debit, so what was won back could not be refunded.
  return (await tell(office, id, { to }, outcome)) && !(debit && outcome === 'won');
}

/** A charge with money left. The bank stays away while a call is on its way to Amazon. */
async function disputable({ world, dice, story, index }: BackOffice, order: Order) {
  const isShipping = order.shipments.some(({ status }) => status === 'pending');
  if (!order.permissionId || isShipping || order.disputes.length > 0) return undefined;
  const { protocol, charges: all } = await world.amazon.permission(order.permissionId);
  // A subscription's permission has the charges of all its periods.
  const charges = all
    .filter(({ orderId }) => orderId === all[0]?.orderId)
    .map(({ id, capture, refunds }) => {
      const refunded = sum(refunds, ({ amount }) => amount);
      return { id, protocol, left: (capture?.amount ?? 0) - refunded };
    })
    .filter(({ left }) => left > 0);

  // The shop's API does not show a refund that Amazon has yet to take, so the model is asked.
  const atAmazon = sum(charges, ({ left }) => left);
  const isQuiet = outcomesOf(world.terms, story).every(
    ({ orders: { [index]: expected } }) => expected && moneyLeft(expected) === atAmazon,
  );
  return isQuiet && atAmazon > 0 ? dice.pick(charges) : undefined;
}

/** No read would find a chargeback, so its notification is sent until it arrives. */
async function tell(office: BackOffice, id: string, request: OrderRequest, status: string) {
  const { amazon } = office.world;
  await until(10 * MINUTE, async () => {
    const missed = (await amazon.ipns(id)).filter(({ state }) => state !== 'delivered');
    for (const ipn of missed) if (ipn.state !== 'queued') await amazon.resendIpn(ipn.id);
    return missed.length === 0;
  });
  const isKnown = await until(20 * SECOND, async () => {
    const { disputes } = await office.read();
    return disputes.some((each) => each.id === id && each.status === status);
  });
  office.note(request, isKnown ? 'done' : 'pending');
  return isKnown;
}

async function until(patience: number, isSo: () => Promise<boolean>): Promise<boolean> {
  const deadline = Date.now() + patience;
  while (!(await isSo())) {
    if (Date.now() > deadline) return false;
    await sleep(500);
  }
  return true;
}
