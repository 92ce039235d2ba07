import { Card } from '@/components/ui/card';
import type { Order } from '@/db/orders';
import { translator } from '@/lib/i18n';
import { recordOf } from '@/lib/orders/order-record';
import { isCalledOff } from '@/lib/orders/states';
import { settings } from '@/lib/settings';
import { isMove, moves } from '@/lib/stories/moves';
import type { MoveName } from '@/lib/stories/story';
import { MoveButton } from './move-button';
import { Refusal, type Query } from './refusal';

interface Props {
  order: Order;
  query: Query;
  only?: MoveName;
  className?: string;
}

/** Local mode only: offers the visitor what the merchant could do with their order just now. */
export async function PlayTheMerchant({ order, query, only, className = '' }: Props) {
  if (!settings().sandbox || !order.stage.acceptedAt || isCalledOff(order)) return null;
  const t = translator('stories');
  const record = await recordOf(order);
  const offered: MoveName[] = [];
  for (const name of only ? [only] : Object.keys(moves).filter(isMove)) {
    if (await moves[name].isPossible(record)) offered.push(name);
  }

  return (
    <div id="play" className={`min-w-0 scroll-mt-4 ${className}`}>
      <Card title={t('play.title')} className="@container border-dashed border-edge">
        <Refusal query={query} />
        <p className="text-sm text-muted">
          {t(offered.length > 0 ? 'play.intro' : 'play.nothing')}
        </p>
        <ul className="mt-5 grid gap-x-6 gap-y-5 empty:hidden @lg:grid-cols-2 @3xl:grid-cols-3">
          {offered.map((move) => (
            <li key={move}>
              <MoveButton order={order} move={move} variant="secondary" />
              <p className="mt-2 text-sm text-muted">{t(`moves.${move}.text`)}</p>
            </li>
          ))}
        </ul>
      </Card>
    </div>
  );
}
