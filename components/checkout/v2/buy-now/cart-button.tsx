'use client';

import { useState } from 'react';
import { post } from '@/components/shop-api';
import type { Choices } from '@/db/schema/shapes/bill';
import { BenefitFields } from '../../benefit-fields';
import type { ButtonOffer } from '../button-offer';
import { BuyNow } from './button';

interface Verdict {
  promoCode?: string;
  promoProblem?: string;
}

/** Amazon's popup shows a code and points but takes neither, so the cart asks for them first. */
export function BuyNowInCart({ offer }: { offer: ButtonOffer }) {
  const [choices, setChoices] = useState<Choices>({});
  const [verdict, setVerdict] = useState<Verdict>();
  const { promoCode } = choices;

  async function choose(change: Choices) {
    setChoices((made) => ({ ...made, ...change }));
    if (!change.promoCode) return;
    const reply = await post<Verdict>('/api/checkout/promo-code', change);
    const promoProblem = reply.ok
      ? reply.body.promoProblem
      : (reply.message ?? offer.text.unreachable);
    setVerdict({ promoCode: change.promoCode, promoProblem });
  }

  return (
    <>
      <div className="mb-4">
        <BenefitFields
          choices={choices}
          choose={(change) => void choose(change)}
          verdict={verdict?.promoCode === promoCode ? verdict : undefined}
        />
      </div>
      <BuyNow
        offer={offer}
        placement="Cart"
        choices={choices}
        onQuote={({ promoProblem }) => setVerdict({ promoCode, promoProblem })}
      />
    </>
  );
}
