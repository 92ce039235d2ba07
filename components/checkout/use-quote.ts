import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useShop } from '@/components/cart/shop-context';
import type { ApiError } from '@/components/shop-api';
import type { Choices } from '@/db/schema/shapes/bill';
import type { QuoteJson } from '@/lib/checkout/quote';
import { postQuote } from './post-quote';
import { choose, useDraft } from './use-draft';

export type Quoting = Omit<ReturnType<typeof useQuote>, 'details'>;

interface Answer {
  /** What was asked. An answer to anything but the latest question is only there to be looked at. */
  question: string;
  quote?: QuoteJson;
  problem?: ApiError;
  /** Why the shop has replaced the quote that the buyer tried to order. */
  change?: string;
}

/**
 * Holds the buyer's choices and the server's price for them. It asks `path` again whenever the
 * choices, the cart or the address change. `source` names the checkout at Amazon; null waits.
 */
export function useQuote<Details = unknown>(
  path: string,
  source: object | null,
  onProblem?: (problem: ApiError) => void,
  initialChoices: Choices = {},
) {
  const { lines, isSaving } = useShop();
  const draft = useDraft();
  const choices = { ...initialChoices, ...draft?.choices };
  const [round, setRound] = useState(0);
  const [answer, setAnswer] = useState<Answer>();
  const [lastPriced, setLastPriced] = useState<QuoteJson>();
  const [regionQuestion, setRegionQuestion] = useState<ApiError>();

  const [details, setDetails] = useState<Partial<Details>>();

  const body = source && draft && !isSaving ? { ...source, ...choices } : null;
  const cart = lines.map(({ sku, quantity }) => [sku, quantity]);
  const question = JSON.stringify([path, body, cart, round]);

  // While only the choices change, the last quote stands in for asking Amazon again.
  const selection = JSON.stringify([path, source, round]);
  const earlier = useRef<{ selection: string; quoteId?: string }>(undefined);
  const ask = useEffectEvent(async () => {
    if (!body) return null;
    const quoteId = earlier.current?.selection === selection ? earlier.current.quoteId : undefined;
    const reply = await postQuote<QuoteJson & Details>(path, { ...body, quoteId });
    if (reply.ok) earlier.current = { selection, quoteId: reply.body.quoteId };
    return reply;
  });
  const report = useEffectEvent((problem: ApiError) => onProblem?.(problem));

  function accept(priced: Answer) {
    setAnswer(priced);
    setLastPriced(priced.quote);
    if (priced.quote?.taxBasis !== 'buyer') setRegionQuestion(undefined);
  }

  useEffect(() => {
    let isLatest = true;
    void ask().then((reply) => {
      if (!reply || !isLatest) return;
      // A flow's route says the same things beside a quote and beside a refusal, if it gets so far.
      setDetails((known) => ({ ...known, ...(reply.ok ? reply.body : (reply as object)) }));
      if (reply.ok) return accept({ question, quote: reply.body });
      setAnswer({ question, problem: reply });
      if (reply.preview) setLastPriced(reply.preview);
      if (reply.regions) setRegionQuestion(reply);
      report(reply);
    });
    return () => {
      isLatest = false;
    };
  }, [question]);

  const current = answer?.question === question ? answer : undefined;
  const refresh = () => setRound((count) => count + 1);

  return {
    choices,
    /** The only quote that may be ordered. Missing while a newer one is on its way. */
    quote: current?.quote,
    /** The quote to draw, so that the page does not jump while it waits. */
    shown: answer?.quote ?? answer?.problem?.preview,
    /** What there is to choose from. It outlasts a failure, so that no choice is taken back. */
    lastPriced,
    isWaiting: body !== null && !current,
    problem: current?.problem,
    change: current?.change,
    /** What the flow's own route has to say besides. */
    details,
    regionQuestion,
    refresh,
    choose,

    /** Takes the new quote out of a `quote-changed` error, for the buyer to agree to. */
    replace({ quote, message }: ApiError) {
      earlier.current = undefined;
      if (quote && !quote.regions) accept({ question, quote, change: message });
      else refresh();
    },
  };
}
