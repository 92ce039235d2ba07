import { readForm } from '@/lib/http/body';
import { answerForm, localRoute, noSuchRoute } from '@/lib/http/stories';
import { derivedId, randomId } from '@/lib/ids';
import { findOwnOrder } from '@/lib/orders/access';
import { linkTo } from '@/lib/orders/links';
import { recordOf } from '@/lib/orders/order-record';
import { isMove, play } from '@/lib/stories/moves';

/** The buyer plays the merchant on their own order, or on the subscription that it began. */
export const POST = localRoute<{ number: string; move: string }>(async (request, params) => {
  const { number, move } = params;
  const order = await findOwnOrder(number, new URL(request.url).searchParams.get('key'));
  if (!order || !isMove(move)) return noSuchRoute;
  const form = await readForm(request);
  if (!form.ok) return form;

  // Hashed, so that a visitor cannot take a key that the shop or the merchant will need.
  const key = derivedId(`${move} ${form.fields.get('once') || randomId()}`);
  const folder = move === 'renew' ? 'subscriptions' : 'orders';
  const page = await linkTo(`/${folder}/${order.number}`, order);
  const card = `${page}#play`;
  const pages = { next: form.fields.has('inStory') ? page : card, refused: card };
  return answerForm(request, pages, async () => play(move, await recordOf(order), key));
});
