import { randomId } from '@/lib/ids';
import type { Shopper } from '../clients/shopper';
import type { BackOffice } from './merchant';
import { insist, untilAnswered } from './world';

// What a buyer does once they have paid. It goes into the same story as the merchant's work.

/** Cancels the order. The model works out by itself whether the buyer could only ask. */
export async function callOff(office: BackOffice, shopper: Shopper, rival?: Promise<void>) {
  await Promise.all([insist(office.dice, () => shopper.cancel(office.number)), rival]);
  // A request can be declined before its lost answer is asked for again, so the order tells.
  office.note({ to: 'call off' }, (await office.read()).cancellation ? 'pending' : 'refused');
}

export async function fetchDownload(office: BackOffice, shopper: Shopper): Promise<void> {
  const { number, lines } = await office.read();
  const { downloadId } = lines.find((line) => line.downloadId) ?? {};
  if (!downloadId) return;
  const path = `/api/orders/${number}/downloads/${downloadId}`;
  const { status } = await untilAnswered(() => shopper.send('GET', path));
  office.note({ to: 'fetch download' }, status === 200 ? 'done' : 'refused');
}

export async function printSlip(office: BackOffice): Promise<void> {
  const { world, dice, number } = office;
  const { slips } = await untilAnswered(() => dice.pick(world.merchants).packingSlips([number]));
  office.note({ to: 'print slip' }, slips.length > 0 ? 'done' : 'refused');
}

/** A return from its request to its end. Gives false if it stays open: the model follows one. */
export async function returnGoods(office: BackOffice, shopper: Shopper): Promise<boolean> {
  const { dice, number } = office;
  const order = await office.read();
  const lines = office.someOf(order.shipments.at(-1) ?? order, 2);
  const key = randomId();
  const asked = await insist(dice, () => shopper.askToReturn(number, lines, key));
  office.note({ to: 'ask to return', lines }, asked ? 'done' : 'refused');
  if (!asked) return true;

  const path = `returns/${asked.returns.at(-1)?.id}`;
  if (dice.chance(30)) await office.refundLines();
  const answer = dice.chance(20) ? 'decline' : 'approve';
  const answered = await office.send(`${path}/${answer}`, {});
  office.note({ to: `${answer} return` }, answered.order ? 'done' : 'refused');
  if (answer === 'decline') return true;

  // Two people unpack it, each with a key of their own.
  const restock = dice.chance(60);
  const receive = () => office.send(`${path}/receive`, { restock, refund: true });
  const isReceived = (await Promise.all([receive(), receive()])).some((sent) => sent.order);
  office.note({ to: 'receive return', restock }, isReceived ? 'pending' : 'refused');
  return isReceived;
}
