import type { ApiError } from '@/components/shop-api';
import { Notice } from '@/components/ui/notice';
import type { ButtonOffer } from './button-offer';

interface Props {
  problem: Omit<ApiError, 'ok'>;
  text: ButtonOffer['text'];
  onRetry?: () => void;
}

/** What went wrong at a Checkout v2 button. Unlike `ProblemNotice`, it can go on a cached page. */
export function ButtonProblem({ problem: { message, orderUrl, code }, text, onRetry }: Props) {
  return (
    <Notice tone="bad" className="mt-3">
      <p>{message ?? text.unreachable}</p>
      {orderUrl && code.startsWith('already-') && (
        <a href={orderUrl} className="link">
          {text.viewOrder}
        </a>
      )}
      {onRetry && (
        <button type="button" className="link min-h-6" onClick={onRetry}>
          {text.tryAgain}
        </button>
      )}
    </Notice>
  );
}
