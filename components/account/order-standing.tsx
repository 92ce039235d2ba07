import { Badge, type Tone } from '@/components/ui/badge';
import { LinkButton } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { getPermission } from '@/db/ledger';
import type { Order } from '@/db/orders';
import { isHere, isReachable } from '@/lib/amazon';
import { translator } from '@/lib/i18n';
import { linkToOrder } from '@/lib/orders/links';
import { problemOf, standingOf, type Standing } from '@/lib/orders/states';

const tones: Record<Standing | 'delivered', Tone> = {
  pending: 'neutral',
  'awaiting-buyer': 'warn',
  declined: 'bad',
  'past-due': 'bad',
  'on-hold': 'warn',
  confirmed: 'good',
  'partly-shipped': 'good',
  shipped: 'good',
  delivered: 'good',
  closed: 'neutral',
  canceled: 'neutral',
  abandoned: 'neutral',
};

export async function StandingBadge({ order }: { order: Order }) {
  if (!isReachable(await getPermission(order.permissionId))) {
    return <Badge>{translator('order')('outOfReach.title')}</Badge>;
  }
  const standing = standingForBuyer(order);
  return <Badge tone={tones[standing]}>{translator('order.standings')(standing)}</Badge>;
}

/** Where the order stands, in plain words, and the way on if it is the buyer's turn. */
export async function StandingNotice({ order }: { order: Order }) {
  const t = translator('order');
  const permission = await getPermission(order.permissionId);
  if (!isReachable(permission)) {
    return (
      <Notice tone="warn" title={t('outOfReach.title')} className="sm:p-5">
        <p>{t(isHere(permission) ? 'outOfReach.wayGone' : 'outOfReach.text')}</p>
      </Notice>
    );
  }
  const standing = standingForBuyer(order);
  const problem = problemOf(order);
  return (
    <Notice tone={tones[standing]} title={t(`standings.${standing}`)} className="sm:p-5">
      {problem && <p>{translator('paymentProblems.cause')(problem)}</p>}
      <p>{t(`explanations.${standing}`)}</p>
      {standing === 'declined' && (
        <LinkButton href={await linkToOrder(order, '/payment')} className="mt-2">
          {t('chooseCard')}
        </LinkButton>
      )}
      {(standing === 'abandoned' || standing === 'awaiting-buyer') && (
        <LinkButton href="/cart" className="mt-2">
          {t('backToCart')}
        </LinkButton>
      )}
    </Notice>
  );
}

// Downloads are not "shipped", nor is a buyer to be told that they will be.
function standingForBuyer(order: Order): keyof typeof tones {
  const standing = standingOf(order);
  if (order.bill.lines.some(({ ships }) => ships)) return standing;
  if (standing === 'confirmed') return 'pending';
  return standing === 'shipped' ? 'delivered' : standing;
}
