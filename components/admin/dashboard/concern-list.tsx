import { Card } from '@/components/ui/card';
import { SubmitButton } from '@/components/ui/submit-button';
import { Time } from '@/components/ui/time';
import { OrderLink } from '../orders/order-table';
import { LOCALE } from '../orders/words';
import type { Concern } from './concerns';

const labels = {
  markHandled: 'Mark as handled',
  dismissStray: 'Mark as handled',
  retryJob: 'Try again',
};

interface Props {
  heading: string;
  concerns: Concern[];
  actions: Record<keyof typeof labels, (id: number) => Promise<void>>;
}

export function ConcernList({ heading, concerns, actions }: Props) {
  return (
    <Card title={heading}>
      <ul className="divide-y text-sm">
        {concerns.map(({ title, text, at, order, action }, index) => (
          <li
            key={action?.id ?? index}
            className="flex flex-wrap items-center gap-x-6 gap-y-2 py-3"
          >
            <div className="min-w-0 flex-1 basis-64">
              <p className="font-medium">{title}</p>
              {text && <p className="break-words text-muted">{text}</p>}
            </div>
            {order && <OrderLink order={order} />}
            <span className="text-muted">{at && <Time date={at} locale={LOCALE} withTime />}</span>
            {action && (
              <form action={actions[action.name].bind(null, action.id)}>
                <SubmitButton variant="secondary" size="sm">
                  {labels[action.name]}
                </SubmitButton>
              </form>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
