import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { Time } from '@/components/ui/time';
import { findOrder } from '@/db/orders';
import type { OrderRecord } from '@/lib/orders/order-record';
import { problemOf } from '@/lib/orders/states';
import { catchesRepeats } from '@/lib/payments/limits';
import { unresolvedCall } from '@/lib/payments/payment';
import { problems } from '@/lib/orders/event-words';
import { LOCALE } from './words';

/** What the merchant should know before anything else. */
export function OrderNotices({ record: { order, payment } }: { record: OrderRecord }) {
  const problem = problemOf(order);
  const call = unresolvedCall(payment);
  return (
    <div className="mb-6 space-y-3 empty:hidden">
      {problem && (
        <Notice tone={order.wait ? 'bad' : 'neutral'} title={problems[problem]}>
          {order.wait?.for === 'merchant' && (
            <p>Nothing moves until you release the hold or end the order.</p>
          )}
          {order.wait?.for === 'card' && (
            <p>
              The buyer can pick another card until{' '}
              <Time date={order.wait.deadline} locale={LOCALE} withTime />.
            </p>
          )}
        </Notice>
      )}
      {payment.permission.kind === 'recurring' && <SubscriptionLink id={order.permissionId} />}
      {call?.queue && (
        <Notice title={`The ${call.call.kind} call is part of bulk work.`}>
          <p>Whatever else you ask for follows once Amazon has answered it.</p>
        </Notice>
      )}
      {call && !call.queue && (
        <Notice tone="warn" title={`Amazon has not yet answered the ${call.call.kind} call.`}>
          <p>
            {catchesRepeats(payment.permission)
              ? `It is repeated under the reference ${call.referenceId} until it does, and cannot take effect twice.`
              : 'The shop keeps inquiring, and repeats only what cannot take effect twice. If that does not settle it, you are asked.'}
          </p>
        </Notice>
      )}
    </div>
  );
}

async function SubscriptionLink({ id }: { id: string }) {
  const number = (await findOrder(id))?.number;
  return (
    <Notice>
      <p>
        This order belongs to{' '}
        <Link href={`/admin/subscriptions/${number}`} className="link">
          subscription {number}
        </Link>
        .
      </p>
    </Notice>
  );
}
