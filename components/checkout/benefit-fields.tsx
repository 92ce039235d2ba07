'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useState, type FormEvent } from 'react';
import { useShop } from '@/components/cart/shop-context';
import { request } from '@/components/shop-api';
import { Button } from '@/components/ui/button';
import { Checkbox, Input } from '@/components/ui/field';
import type { Choices } from '@/db/schema/shapes/bill';
import { formatPrice, type Price } from '@/lib/money';
import { keep, useDraft } from './use-draft';

interface Props {
  choices: Choices;
  choose: (change: Choices) => void;
  /** The server's word on the code. Missing while it has yet to answer. */
  verdict?: { promoProblem?: string };
}

/** The promo code, and a customer's points. */
export function BenefitFields(props: Props) {
  const isCustomer = Boolean(useShop().visitor?.customer);
  return (
    <div className="space-y-2">
      <PromoCode {...props} />
      {isCustomer && <Points {...props} />}
    </div>
  );
}

function PromoCode({ choices: { promoCode }, choose, verdict }: Props) {
  const t = useTranslations('promotions');
  const typed = useDraft()?.typedCode ?? promoCode ?? '';
  const isEntered = Boolean(promoCode) && typed === promoCode;

  function submit(event: FormEvent) {
    event.preventDefault();
    choose({ promoCode: typed });
  }

  function remove() {
    keep({ typedCode: '' });
    choose({ promoCode: '' });
  }

  return (
    <form onSubmit={submit}>
      <div className="flex items-start gap-2">
        <Input
          label={t('code')}
          value={typed}
          onChange={({ target }) => keep({ typedCode: target.value })}
          maxLength={64}
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          error={isEntered && verdict?.promoProblem}
          className="min-w-0 flex-1"
        />
        <Button variant="secondary" className="mt-6.5 shrink-0">
          {t('apply')}
        </Button>
      </div>
      <div className="mt-1.5 flex items-center gap-3 text-sm">
        <p role="status" className="font-medium text-good empty:sr-only">
          {promoCode && verdict && !verdict.promoProblem && t('applied')}
        </p>
        {promoCode && (
          <button type="button" className="link min-h-6" onClick={remove}>
            {t('remove')}
          </button>
        )}
      </div>
    </form>
  );
}

function Points({ choices, choose }: Props) {
  const t = useTranslations('promotions');
  const locale = useLocale();
  const [balance, setBalance] = useState<{ points: number; worth: Price }>();

  useEffect(() => {
    void request<typeof balance>('GET', '/api/points').then((reply) => {
      if (reply.ok) setBalance(reply.body);
    });
  }, []);

  if (!balance?.points) return null;
  const { points, worth } = balance;
  return (
    <Checkbox
      label={t('usePoints', { points })}
      hint={t('worth', { amount: formatPrice(worth, locale) })}
      checked={Boolean(choices.points)}
      onChange={({ target }) => choose({ points: target.checked ? points : 0 })}
    />
  );
}
