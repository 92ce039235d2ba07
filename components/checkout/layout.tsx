import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';

interface Props {
  heading: ReactNode;
  /** Where a buyer goes who gives up. By default, the cart. */
  exit?: { href: string; label: string };
  summary: ReactNode;
  children: ReactNode;
}

export function CheckoutLayout({ heading, exit, summary, children }: Props) {
  const t = useTranslations('checkout');
  return (
    <div className="mx-auto max-w-5xl">
      <Link
        href={exit?.href ?? '/cart'}
        className="mb-5 inline-flex min-h-6 items-center gap-2 text-sm text-muted hover:text-ink"
      >
        <Icon name="back" className="size-4" />
        {exit?.label ?? t('backToCart')}
      </Link>
      {heading}
      <div className="grid items-start gap-6 lg:grid-cols-[1fr_24rem]">
        <div className="flex min-w-0 flex-col gap-6">{children}</div>
        {summary}
      </div>
    </div>
  );
}

export function TermsNote() {
  return useTranslations('checkout').rich('terms', {
    link: (text) => (
      <Link href="/terms" target="_blank" className="link">
        {text}
      </Link>
    ),
  });
}
