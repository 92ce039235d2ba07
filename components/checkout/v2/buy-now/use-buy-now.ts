import { useRef, useState } from 'react';
import type {
  BuyNowAddress,
  BuyNowHandlers,
  CompleteCheckoutEvent,
  Refusal,
} from '@/components/amazon-pay/v2/buy-now-events';
import { useShop } from '@/components/cart/shop-context';
import { post, type ApiError } from '@/components/shop-api';
import type { Choices } from '@/db/schema/shapes/bill';
import type { BuyNowQuote } from '@/lib/checkout/v2/buy-now';
import { postQuote } from '../../post-quote';
import { choose } from '../../use-draft';

/** What the buyer can put right by choosing something else in the popup. */
const CHOOSE_AGAIN = [
  'address-needed',
  'undeliverable',
  'region-needed',
  'unknown-delivery',
  'unknown-wrap',
];
/** The order may or may not have been placed. Asking again is safe, and finds out. */
const UNSURE = ['unreachable', 'internal', 'amazon-unavailable'];
const FAILED: Refusal = { status: 'error', reasonCode: 'unknownError' };

type Addresses = Partial<Record<'shippingAddress' | 'billingAddress', BuyNowAddress | null>>;
type Selected = Omit<Choices, 'billingAddress'> & Addresses;

interface Options {
  /** What the buyer has chosen on the shop's own page. */
  choices: Choices;
  fillCart?: () => Promise<boolean>;
  onQuote?: (quote: BuyNowQuote) => void;
  /** For a fault that Amazon reports, whose own words are for developers. */
  faultMessage: string;
}

/** Amazon's seven handlers. None works out a price: each asks the server. */
export function useBuyNow({ choices, fillCart, onQuote, faultMessage }: Options) {
  const { whenSaved } = useShop();
  const [problem, setProblem] = useState<Omit<ApiError, 'ok'>>();
  const [isPlacing, setPlacing] = useState(false);
  const [unsure, setUnsure] = useState<CompleteCheckoutEvent>();
  // Each event tells only what has changed, and the last one has no address.
  const popup = useRef<{ selected: Selected; quoteId?: string }>({ selected: {} });
  // The popup opens on the usual card, and tells of another only when the buyer pays with it.
  const billedTo = useRef<BuyNowAddress>(undefined);

  async function price<Reason extends string>(change: Selected, reasonCode: Reason) {
    const selected = { ...popup.current.selected, ...change };
    popup.current = { selected };
    const reply = await postQuote<BuyNowQuote>('/api/checkout/buy-now/quote', {
      ...choices,
      ...selected,
    });
    setProblem(reply.ok ? undefined : reply);
    if (!reply.ok) {
      return CHOOSE_AGAIN.includes(reply.code) ? { status: 'error' as const, reasonCode } : FAILED;
    }
    if (popup.current.selected === selected) popup.current.quoteId = reply.body.quoteId;
    onQuote?.(reply.body);
    return reply.body.cartDetails;
  }

  async function place(event: CompleteCheckoutEvent) {
    setProblem(undefined);
    setUnsure(undefined);
    setPlacing(true);
    const body = { ...event, quoteId: popup.current.quoteId ?? '' };
    const reply = await post<{ orderUrl: string }>('/api/checkout/buy-now/orders', body);
    if (reply.ok) return location.assign(reply.body.orderUrl);
    setPlacing(false);
    setProblem(reply);
    if (reply.code === 'quote-changed') billedTo.current = event.billingAddress ?? undefined;
    if (UNSURE.includes(reply.code)) setUnsure(event);
    else release();
  }

  function release() {
    void post('/api/checkout/cancel');
  }

  const handlers: BuyNowHandlers & { onError: () => void } = {
    async onInitCheckout({ shippingAddress, billingAddress }) {
      popup.current = { selected: {} };
      setUnsure(undefined);
      await whenSaved();
      if (fillCart && !(await fillCart())) return FAILED;
      const addresses = { shippingAddress, billingAddress: billedTo.current ?? billingAddress };
      return price(addresses, shippingAddress ? 'shippingAddressInvalid' : 'unknownError');
    },
    onShippingAddressSelection: ({ shippingAddress }) =>
      price({ shippingAddress }, 'shippingAddressInvalid'),
    onDeliveryOptionSelection({ deliveryOptions: { id: deliveryOption } }) {
      // The next popup opens on it. Amazon has no such default for an address or a gift wrap.
      choose({ deliveryOption });
      return price({ deliveryOption }, 'deliveryOptionInvalid');
    },
    onGiftWrapOptionSelection: ({ giftWrapOption }) =>
      price({ giftWrap: giftWrapOption?.id }, 'giftWrapOptionInvalid'),
    onCompleteCheckout: place,
    onCancel: release,
    onError() {
      setProblem((known) => known ?? { code: 'amazon', message: faultMessage });
      release();
    },
  };

  return { handlers, problem, isPlacing, retry: unsure && (() => void place(unsure)) };
}
