import type { Region } from '@/lib/regions';
import { toSearchText } from '@/lib/search-text';

const DHL_PAKET = 'https://www.dhl.de/de/privatkunden/pakete-empfangen/verfolgen.html?piececode=';

/**
 * How a carrier's name begins, and its tracking page up to the number. The first match wins, so
 * a name that means another network in one region comes first with that region.
 */
const pages: [name: RegExp, page: string, only?: Region][] = [
  [/^(ups|united parcel)\b/, 'https://www.ups.com/track?tracknum='],
  [/^(usps|(us|united states) postal)\b/, 'https://tools.usps.com/go/TrackConfirmAction?tLabels='],
  [/^(fed ?ex|federal express)\b/, 'https://www.fedex.com/fedextrack/?trknbr='],
  [/^ontrac\b/, 'https://www.ontrac.com/tracking/?number='],
  [/^canada ?post\b/, 'https://www.canadapost-postescanada.ca/track-reperage/en#/details/'],

  [/^royal ?mail\b/, 'https://www.royalmail.com/track-your-item#/tracking-results/'],
  [/^parcel ?force\b/, 'https://www.parcelforce.com/track-trace?trackNumber='],
  [/^(evri|(my)?hermes uk)\b/, 'https://www.evri.com/track/parcel/'],
  [/^(my)?hermes$/, 'https://www.evri.com/track/parcel/', 'uk'],
  [/^dpd (uk|local)\b/, 'https://track.dpd.co.uk/search?reference='],
  [/^dpd\b(?! (de|ger))/, 'https://track.dpd.co.uk/search?reference=', 'uk'],

  [/^(dhl (paket|de|germany)|deutsche post)\b/, DHL_PAKET],
  [/^dhl$/, DHL_PAKET, 'de'],
  [/^dhl\b/, 'https://www.dhl.com/global-en/home/tracking.html?tracking-id='],
  [/^dpd\b/, 'https://tracking.dpd.de/status/de_DE/parcel/'],
  [/^hermes\b/, 'https://www.myhermes.de/empfangen/sendungsverfolgung/sendungsinformation/#'],
  [/^gls\b/, 'https://gls-group.com/GROUP/en/parcel-tracking?match='],

  // Search text has every kana as katakana.
  [
    /^(yamato|ヤマト|クロネコ|宅急便)/,
    'https://member.kms.kuronekoyamato.co.jp/parcel/detail?pno=',
  ],
  [/^(sagawa|佐川)/, 'https://k2k.sagawa-exp.co.jp/p/web/okurijosearch.do?okurijoNo='],
  [
    /^(japan ?post|yu pack|日本郵便|ユウパ)/,
    'https://trackings.post.japanpost.jp/services/srv/search/direct?reqCodeNo1=',
  ],
];

/** Where the buyer can follow a parcel. Null unless it went with one of the usual carriers. */
export function trackingUrl(
  { carrier, trackingNumber }: { carrier: string | null; trackingNumber: string | null },
  region: Region,
): string | null {
  const name = toSearchText(carrier ?? '');
  const [, page] =
    pages.find(([start, , only = region]) => only === region && start.test(name)) ?? [];
  // Labels print the number in groups.
  const number = trackingNumber?.normalize('NFKC').replace(/[\s-]/g, '') ?? '';
  return page && /^[a-z\d]+$/i.test(number) ? page + number : null;
}
