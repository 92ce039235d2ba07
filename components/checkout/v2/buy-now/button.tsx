'use client';

import { BuyNowButton } from '@/components/amazon-pay/v2/buy-now-button';
import { CheckoutProvider } from '@/components/amazon-pay/v2/provider';
import { Select } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import type { BuyNowQuote } from '@/lib/checkout/v2/buy-now';
import { ButtonProblem } from '../button-problem';
import { OwnFields } from '../../own-fields';
import type { PayButtonProps } from '../redirect/button';
import { choose, useDraft } from '../../use-draft';
import { usePageRestored } from '../../use-page-restored';
import { useBuyNow } from './use-buy-now';

interface Props extends PayButtonProps {
  onQuote?: (quote: BuyNowQuote) => void;
}

/** Opens Amazon's one-page checkout for the cart, and places the order when the buyer pays. */
export function BuyNow({ offer, placement, fillCart, onQuote }: Props) {
  const { text } = offer;
  const choices = useDraft()?.choices ?? {};
  const { handlers, problem, isPlacing, retry } = useBuyNow({
    choices,
    fillCart,
    onQuote,
    faultMessage: text.failed,
  });
  usePageRestored(() => location.reload());

  return (
    <CheckoutProvider config={offer.config}>
      <OwnFields choices={choices} choose={choose} problem={problem} className="mb-4" />
      <div inert={isPlacing} className="inert:opacity-50">
        <BuyNowButton
          placement={placement}
          productType={offer.productType}
          checkoutSessionConfig={offer.checkoutSessionConfig}
          {...handlers}
        />
      </div>
      {isPlacing && <Notice className="mt-3">{text.placing}</Notice>}
      {problem && !problem.field && <ButtonProblem problem={problem} text={text} onRetry={retry} />}
      {problem?.regions && (
        // The popup has no place for this question, so it is answered here for the next try.
        <Select
          label={text.region}
          hint={text.regionHint}
          value={choices.taxRegionFor === problem.taxRegionFor ? choices.taxRegion : ''}
          onChange={({ target }) =>
            choose({ taxRegion: target.value, taxRegionFor: problem.taxRegionFor })
          }
          className="mt-3"
        >
          <option value="" disabled />
          {problem.regions.map(({ code, name }) => (
            <option key={code} value={code}>
              {name}
            </option>
          ))}
        </Select>
      )}
    </CheckoutProvider>
  );
}
