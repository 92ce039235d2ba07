'use client';

import { useState } from 'react';
import { CheckoutButton } from '@/components/amazon-pay/v2/checkout-button';
import type { ButtonLook, SignedPayload } from '@/components/amazon-pay/v2/checkout-js';
import { CheckoutProvider } from '@/components/amazon-pay/v2/provider';
import { useShop } from '@/components/cart/shop-context';
import { post, type ApiError } from '@/components/shop-api';
import { subtotalOf } from '@/lib/cart/lines';
import { toPrice } from '@/lib/money';
import type { ButtonOffer } from '../button-offer';
import { ButtonProblem } from '../button-problem';
import { GoOnLink } from './go-on-link';

export interface PayButtonProps {
  offer: ButtonOffer;
  placement: ButtonLook['placement'];
  /** Runs at the click, before the cart is read. False stops there. */
  fillCart?: () => Promise<boolean>;
}

/** Starts the redirect checkout for the cart as it is at the click. */
export function RedirectButton({ offer, placement, fillCart }: PayButtonProps) {
  const { lines, currency, whenSaved } = useShop();
  const [problem, setProblem] = useState<Omit<ApiError, 'ok'>>();
  const canEstimate = !fillCart && !offer.isRecurring;

  async function sign(): Promise<SignedPayload | null> {
    setProblem(undefined);
    await whenSaved();
    if (fillCart && !(await fillCart())) return null;
    const reply = await post<SignedPayload>('/api/checkout/redirect/button');
    if (!reply.ok) setProblem(reply);
    return reply.ok ? onlySigned(reply.body) : null;
  }

  return (
    <CheckoutProvider config={offer.config}>
      {placement === 'Cart' && <GoOnLink offer={offer} />}
      <CheckoutButton
        placement={placement}
        productType={offer.productType}
        estimatedOrderAmount={canEstimate ? toPrice(subtotalOf(lines), currency) : undefined}
        sign={sign}
        onError={() => setProblem({ code: 'amazon', message: offer.text.failed })}
      />
      {problem && <ButtonProblem problem={problem} text={offer.text} />}
    </CheckoutProvider>
  );
}

function onlySigned({ payloadJSON, signature, algorithm, publicKeyId }: SignedPayload) {
  return { payloadJSON, signature, algorithm, publicKeyId };
}
