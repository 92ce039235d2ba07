import type { ComponentProps } from 'react';
import { Button } from '@/components/ui/button';
import type { Order } from '@/db/orders';
import { translator } from '@/lib/i18n';
import { randomId } from '@/lib/ids';
import { linkTo } from '@/lib/orders/links';
import type { MoveName } from '@/lib/stories/story';

type Props = { order: Order; move: MoveName } & ComponentProps<typeof Button>;

/** A plain form, so that playing the merchant adds nothing to any shop's JavaScript. */
export async function MoveButton({ order, move, ...button }: Props) {
  const action = await linkTo(`/api/orders/${order.number}/play/${move}`, order);
  return (
    <form method="post" action={action}>
      <input type="hidden" name="once" value={randomId()} />
      <Button size="sm" {...button}>
        {translator('stories.moves')(`${move}.label`)}
      </Button>
    </form>
  );
}
