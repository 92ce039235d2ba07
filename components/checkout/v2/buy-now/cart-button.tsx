'use client';

import { useEffect, useState } from 'react';
import { post } from '@/components/shop-api';
import { BenefitFields } from '../../benefit-fields';
import { choose, useDraft } from '../../use-draft';
import type { ButtonOffer } from '../button-offer';
import { BuyNow } from './button';

interface Verdict {
  promoCode?: string;
  promoProblem?: string;
}

/** Amazon's popup shows a code and points but takes neither, so the cart asks for them first. */
export function BuyNowInCart({ offer }: { offer: ButtonOffer }) {
  const choices = useDraft()?.choices ?? {};
  const [verdict, setVerdict] = useState<Verdict>();
  // A code that was refused may be free by the time that it is entered again.
  const [entries, setEntries] = useState(0);
  const { promoCode } = choices;

  const { unreachable } = offer.text;

  useEffect(() => {
    if (!promoCode) return;
    void post<Verdict>('/api/checkout/promo-code', { promoCode }).then((reply) => {
      const promoProblem = reply.ok ? reply.body.promoProblem : (reply.message ?? unreachable);
      setVerdict({ promoCode, promoProblem });
    });
  }, [promoCode, entries, unreachable]);

  return (
    <>
      <div className="mb-4">
        <BenefitFields
          choices={choices}
          choose={(change) => {
            choose(change);
            if (change.promoCode) setEntries(entries + 1);
          }}
          verdict={verdict?.promoCode === promoCode ? verdict : undefined}
        />
      </div>
      <BuyNow
        offer={offer}
        placement="Cart"
        onQuote={({ promoProblem }) => setVerdict({ promoCode, promoProblem })}
      />
    </>
  );
}
