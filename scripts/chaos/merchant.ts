import { randomId } from '@/lib/ids';
import { toDecimal } from '@/lib/money';
import { ApiError } from '../clients/json-client';
import type { Order } from '../clients/replies';
import type { Dice } from './dice';
import type { Answer, Line, OrderRequest, Story } from './model/story';
import { insist, minorUnits, untilAnswered, type World } from './world';

/** The merchant at one order, who writes down what they ask for and are told. */
export class BackOffice {
  readonly number: string;

  constructor(
    readonly world: World,
    readonly dice: Dice,
    readonly story: Story,
    readonly index: number,
  ) {
    this.number = story.orders[index] ?? '';
  }

  read(): Promise<Order> {
    return untilAnswered(() => this.dice.pick(this.world.merchants).order(this.number));
  }

  note(request: OrderRequest, answer: Answer): void {
    this.story.steps.push({ ...request, order: this.index, answer });
  }

  /** Without lines, all that is left. In a race it may complete after its rival, however soon. */
  async ship(lines?: Line[], isRace = false): Promise<void> {
    const parcel = { lines, carrier: 'UPS', trackingNumber: randomId(12) };
    const { order, wasDeclined } = await this.send('shipments', parcel);
    const isPending = wasDeclined || order?.shipments.some(({ status }) => status === 'pending');
    const taken = isRace ? 'pending' : 'done';
    this.note({ to: 'ship', lines }, isPending ? 'pending' : order ? taken : 'refused');
  }

  async shipSome(): Promise<void> {
    await this.ship(this.someOf(await this.read(), 1));
  }

  async refundLines(): Promise<void> {
    const { dice } = this;
    const order = await this.read();
    const lines = this.someOf(order, 2);
    const body = {
      lines,
      delivery: (order.delivery && dice.chance(25)) || undefined,
      giftWrap: (order.giftWrap && dice.chance(50)) || undefined,
      restock: dice.chance(40) ? lines.slice(0, 1) : undefined,
    };
    const sent = await this.send('refunds', body);
    this.note({ to: 'refund lines', ...body }, sent.order ? 'pending' : 'refused');
  }

  async refundAmount(): Promise<void> {
    const { world, dice } = this;
    const { captured } = await this.read();
    const amount = Math.floor(minorUnits(captured) * dice.pick([0.07, 0.19, 0.19, 0.41, 1]));
    if (amount === 0) return;
    const goodwill = dice.chance(40) || undefined;
    const sent = await this.send('refunds', {
      amount: toDecimal(amount, world.currency),
      goodwill,
    });
    this.note({ to: 'refund amount', amount, goodwill }, sent.order ? 'pending' : 'refused');
  }

  async press(to: 'cancel' | 'close'): Promise<void> {
    this.note({ to }, (await this.send(to, {})).order ? 'pending' : 'refused');
  }

  /** Three people at once. If both are taken, the shipment must have come first, and failed. */
  async shipOrCancel(): Promise<void> {
    const [, { order }] = await Promise.all([this.ship(), this.send('cancel', {}), this.ship()]);
    this.note({ to: 'cancel' }, order ? 'pending' : 'refused');
  }

  /** A refusal says that there is no hold, which comes to the same. */
  async resume(): Promise<void> {
    await this.send('resume', {});
    this.note({ to: 'resume' }, 'done');
  }

  async send(action: string, body: object) {
    const { world, dice, number } = this;
    const key = randomId();
    let wasDeclined = false;
    const order = await insist(dice, () =>
      dice
        .pick(world.merchants)
        .act(`${number}/${action}`, body, key)
        .catch((error: unknown) => {
          wasDeclined ||= error instanceof ApiError && error.status === 402;
          throw error;
        }),
    );
    return { order, wasDeclined };
  }

  someOf({ lines }: { lines: Line[] }, most: number): Line[] {
    const { dice } = this;
    return dice
      .some(lines, most)
      .map(({ sku, quantity }) => ({ sku, quantity: 1 + dice.below(quantity) }));
  }
}
