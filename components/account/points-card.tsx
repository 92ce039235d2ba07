import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Time } from '@/components/ui/time';
import type { Customer } from '@/db/customers';
import { listPointsOfCustomer, pointsOf, type PointEntry } from '@/db/points';
import { findHold } from '@/db/promotions';
import { now } from '@/lib/clock';
import { translator } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';

const LATEST = 20;

export async function PointsCard({ customer }: { customer: Customer }) {
  const { id } = customer;
  const points = await pointsOf(customer);
  const t = translator('promotions.account');
  const { currency, locale } = settings();
  const money = (amount: number) => formatMoney(amount, currency, locale);
  const { earnedPer, worth } = store.points;
  const entries = await listPointsOfCustomer(id, LATEST);
  const held = (await findHold({ cartId: '', customerId: id }, now()))?.points ?? 0;

  return (
    <Card title={t('title')} action={<p className="font-medium">{t('balance', { points })}</p>}>
      <p className="text-sm text-muted">
        {t('rates', { earnedPer: money(earnedPer), worth: money(worth) })}{' '}
        {held > 0 && t('held', { points: held })}
      </p>
      <ul className="mt-4 -mb-3 text-sm empty:hidden">
        {entries.map((entry) => (
          <li key={entry.id} className="flex items-center justify-between gap-4 border-t py-3">
            <div>
              <p className="font-medium">{t(reasonFor(entry))}</p>
              <p className="text-muted">
                <Time date={entry.at} /> ·{' '}
                <Link href={`/orders/${entry.orderNumber}`} className="link">
                  {entry.orderNumber}
                </Link>
              </p>
            </div>
            <p className="tabular-nums">
              {entry.points.toLocaleString(locale, { signDisplay: 'always' })}
            </p>
          </li>
        ))}
      </ul>
    </Card>
  );
}

function reasonFor({ kind, points }: Pick<PointEntry, 'kind' | 'points'>) {
  if (kind === 'earned') return points > 0 ? 'earned' : 'takenBack';
  return points < 0 ? 'redeemed' : 'returned';
}
