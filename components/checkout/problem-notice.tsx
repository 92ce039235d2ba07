'use client';

import { useTranslations } from 'next-intl';
import type { ComponentProps } from 'react';
import type { ApiError } from '@/components/shop-api';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';

const ABOUT_THE_CART = [
  'empty-cart',
  'out-of-stock',
  'flow-off',
  'two-subscriptions',
  'subscription-and-preorder',
];
const ABOUT_AN_ORDER = ['already-paid', 'already-paying'];
const PASSING = ['unreachable', 'amazon-unavailable', 'amazon-busy', 'internal', 'too-many'];

export type Problem = Omit<ApiError, 'ok'>;

interface Props {
  problem: Problem;
  /** Offered if the problem is one that may pass. */
  onRetry?: () => void;
  className?: string;
}

/** What is in the buyer's way, with the link or button that leads on from there. */
export function ProblemNotice({ problem, onRetry, className }: Props) {
  const t = useTranslations('checkout');
  const { code, message = t('unreachable'), orderUrl } = problem;

  return (
    <Notice tone="bad" className={className}>
      <p>{message}</p>
      {ABOUT_THE_CART.includes(code) && (
        <Link href="/cart" className="link">
          {t('backToCart')}
        </Link>
      )}
      {ABOUT_AN_ORDER.includes(code) && orderUrl && (
        <Link href={orderUrl} className="link">
          {t('viewOrder')}
        </Link>
      )}
      {PASSING.includes(code) && onRetry && (
        <button type="button" className="link min-h-6" onClick={onRetry}>
          {t('tryAgain')}
        </button>
      )}
    </Notice>
  );
}

/** Takes the focus as it appears, and so comes into view. Change its `key` to do that again. */
export function Spotlight(props: ComponentProps<'div'>) {
  return <div ref={takeFocus} tabIndex={-1} {...props} />;
}

function takeFocus(element: HTMLElement | null) {
  element?.focus();
}
