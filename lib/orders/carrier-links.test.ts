import { expect, test } from 'vitest';
import { trackingUrl } from './carrier-links';

test.for([
  ['UPS Ground', 'us', 'www.ups.com'],
  ['usps', 'us', 'tools.usps.com'],
  ['Fed Ex', 'us', 'www.fedex.com'],
  ['DHL', 'us', 'www.dhl.com'],
  ['DHL', 'de', 'www.dhl.de'],
  ['DHL Express', 'de', 'www.dhl.com'],
  ['DPD', 'de', 'tracking.dpd.de'],
  ['DPD', 'uk', 'track.dpd.co.uk'],
  ['Hermes', 'de', 'www.myhermes.de'],
  ['Hermes', 'uk', 'www.evri.com'],
  ['ROYAL_MAIL', 'uk', 'www.royalmail.com'],
  ['ヤマト運輸', 'jp', 'member.kms.kuronekoyamato.co.jp'],
  ['佐川急便', 'jp', 'k2k.sagawa-exp.co.jp'],
  ['ゆうパック', 'jp', 'trackings.post.japanpost.jp'],
])('%s in %s links to %s', ([carrier, region, host]) => {
  const url = trackingUrl({ carrier, trackingNumber: '1234-5678 ９０' }, region);
  expect(new URL(url).host).toBe(host);
  expect(url).toMatch(/1234567890$/);
});

test.for([
  ['Upstate Couriers', '1'],
  [null, '1'],
  ['UPS', null],
  ['UPS', '1Z&x="><b>'],
])('%s with %s gets no link', ([carrier, trackingNumber]) => {
  expect(trackingUrl({ carrier, trackingNumber }, 'us')).toBeNull();
});
