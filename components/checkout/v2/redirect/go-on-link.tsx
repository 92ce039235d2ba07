'use client';

import { buttonClass } from '@/components/ui/button';
import { useDraft } from '../../use-draft';
import type { ButtonOffer } from '../button-offer';

export function sessionKind({ productType, isRecurring }: ButtonOffer): string {
  return `redirect ${productType} ${isRecurring}`;
}

/** Amazon's button always makes a new session. This leads back to the one that the buyer left. */
export function GoOnLink({ offer }: { offer: ButtonOffer }) {
  const kept = useDraft()?.reference;
  if (kept?.kind !== sessionKind(offer)) return null;
  return (
    <>
      <a
        href={`/checkout/review?amazonCheckoutSessionId=${encodeURIComponent(kept.id)}`}
        className={buttonClass({ size: 'lg', className: 'w-full' })}
      >
        {offer.text.goOn}
      </a>
      <p className="my-3 text-center text-sm text-muted">{offer.text.orAnew}</p>
    </>
  );
}
