import type { BuyerRequest } from '@/db/buyer-requests';
import type { Order } from '@/db/orders';
import { lineName } from '@/lib/orders/bill-rows';
import { linesIn } from '@/lib/orders/buyer/requests';

interface Props {
  order: Order;
  request: BuyerRequest;
  labels: Record<'reason' | 'answer', string>;
}

/** What a buyer has asked to return, and what each side has said. */
export function RequestDetails({ order, request, labels }: Props) {
  return (
    <>
      {linesIn(order, request).map((line) => (
        <p key={line.sku} className="font-medium">
          {line.quantity} × {lineName(line)}
        </p>
      ))}
      <dl className="space-y-2 empty:hidden">
        {(['reason', 'answer'] as const).map(
          (said) =>
            request[said] && (
              <div key={said}>
                <dt className="text-muted">{labels[said]}</dt>
                <dd className="wrap-anywhere whitespace-pre-line">{request[said]}</dd>
              </div>
            ),
        )}
      </dl>
    </>
  );
}
