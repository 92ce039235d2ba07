import type { ComponentProps } from 'react';
import { ActionDialog } from '@/components/action-dialog';
import type { Order } from '@/db/orders';
import { translator } from '@/lib/i18n';
import { randomId } from '@/lib/ids';
import { linkToOrder } from '@/lib/orders/links';

type Props = { order: Order; route: string } & Pick<
  ComponentProps<typeof ActionDialog>,
  'label' | 'submitLabel' | 'children'
>;

/** A form that a buyer sends to one of their order's routes. */
export async function RequestDialog({ order, route, ...props }: Props) {
  return (
    <ActionDialog
      path={`/api${await linkToOrder(order, route)}`}
      idempotencyKey={randomId()}
      whyNot={null}
      texts={{
        close: translator('requests')('close'),
        sending: translator('checkout')('waitingFor.saving'),
        unreachable: translator('checkout')('unreachable'),
      }}
      {...props}
    />
  );
}
