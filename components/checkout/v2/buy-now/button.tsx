'use client';

import { useState } from 'react';
import { BuyNowButton } from '@/components/amazon-pay/v2/buy-now-button';
import { CheckoutProvider } from '@/components/amazon-pay/v2/provider';
import { Select } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import type { Choices } from '@/db/schema/shapes/bill';
import type { BuyNowQuote } from '@/lib/checkout/v2/buy-now';
import { ButtonProblem } from '../button-problem';
import { OwnFields } from '../../own-fields';
import type { PayButtonProps } from '../redirect/button';
import { usePageRestored } from '../../use-page-restored';
import { useBuyNow } from './use-buy-now';

interface Props extends PayButtonProps {
  choices?: Choices;
  onQuote?: (quote: BuyNowQuote) => void;
}

/** Opens Amazon's one-page checkout for the cart, and places the order when the buyer pays. */
export function BuyNow({ offer, placement, fillCart, choices, onQuote }: Props) {
  const { text } = offer;
  const [answer, setAnswer] = useState<Choices>({});
  const choose = (change: Choices) => setAnswer((given) => ({ ...given, ...change }));
  const { handlers, problem, isPlacing, retry } = useBuyNow({
    choices: { ...choices, ...answer },
    fillCart,
    onQuote,
    faultMessage: text.failed,
  });
  usePageRestored(() => location.reload());

  return (
    <CheckoutProvider config={offer.config}>
      <OwnFields choices={answer} choose={choose} problem={problem} className="mb-4" />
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
          value={answer.taxRegionFor === problem.taxRegionFor ? answer.taxRegion : ''}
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
