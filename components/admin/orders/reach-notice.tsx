import { Notice } from '@/components/ui/notice';
import { isReachable, isWayGone, madeWith, type Venue } from '@/lib/amazon';

/** Tells the merchant why nothing can be done with an order or a subscription. */
export function ReachNotice({ venue }: { venue: Venue }) {
  if (isReachable(venue)) return null;
  return (
    <Notice tone="warn" title="Out of reach" className="mb-6">
      {isWayGone(venue) ? (
        <p>
          It was made with {madeWith(venue)}. Nothing is shipped, billed or refunded for it from
          here. Finish it in Seller Central, or put that way to pay back.
        </p>
      ) : (
        <p>
          It was made with {madeWith(venue)}
          {venue.environment !== 'live' && ', so with test money'}. Nothing is shipped, billed or
          counted for it until the shop runs with those settings again.
        </p>
      )}
    </Notice>
  );
}
