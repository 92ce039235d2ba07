import { expect, test } from 'vitest';
import { amazonEndpoints, standInEndpoints } from './endpoints';

test.each([
  ['us', 'mws.amazonservices.com', 'na', 'us', 'us/sandbox', 'com', 'com', 'na'],
  ['uk', 'mws-eu.amazonservices.com', 'eu', 'uk/lpa', 'uk/sandbox/lpa', 'co.uk', 'eu', 'eu'],
  ['de', 'mws-eu.amazonservices.com', 'eu', 'de/lpa', 'de/sandbox/lpa', 'de', 'eu', 'eu'],
  ['jp', 'mws.amazonservices.jp', 'fe', 'jp/lpa', 'jp/sandbox/lpa', 'co.jp', 'jp', 'jp'],
] as const)('knows Amazon in %s', (region, mws, zone, live, sandbox, site, api, payRegion) => {
  const scripts = `https://static-${zone}.payments-amazon.com`;
  const shared = {
    feeds: `https://${mws}/Feeds/2009-01-01`,
    reports: `https://${mws}/Reports/2009-01-01`,
    payApi: `https://pay-api.amazon.${api}`,
    payRegion,
    checkoutScript: `${scripts}/checkout.js`,
  };
  expect(amazonEndpoints(region, 'live')).toMatchObject({
    ...shared,
    mws: `https://${mws}/OffAmazonPayments/2013-01-01`,
    widgetsScript: `${scripts}/OffAmazonPayments/${live}/js/Widgets.js`,
    loginApi: `https://api.amazon.${site}`,
  });
  expect(amazonEndpoints(region, 'sandbox')).toMatchObject({
    ...shared,
    mws: `https://${mws}/OffAmazonPayments_Sandbox/2013-01-01`,
    widgetsScript: `${scripts}/OffAmazonPayments/${sandbox}/js/Widgets.js`,
    loginApi: `https://api.sandbox.amazon.${site}`,
  });
});

test.each([
  ['us', 'A3BXB0YN3XH17H', 'AGWSWK15IEJJ7'],
  ['uk', 'A3M3RRFO9XDT2G', 'AZAJMM36N6WQL'],
  ['de', 'A1G8446IYHA4MR', 'A53RDEWN57UU5'],
  ['jp', null, null],
] as const)('tells sandbox feeds from live ones by marketplace in %s', (region, sandbox, live) => {
  expect(amazonEndpoints(region, 'sandbox').marketplaceId).toBe(sandbox);
  expect(amazonEndpoints(region, 'live').marketplaceId).toBe(live);
});

test('the policy lets a button in any European language lead to its site', () => {
  const sites = ['co.uk', 'de', 'fr', 'it', 'es'].map((ending) => `https://*.amazon.${ending}`);
  expect(amazonEndpoints('de', 'live').csp.form).toEqual(expect.arrayContaining(sites));
  expect(amazonEndpoints('uk', 'sandbox').csp.form).toEqual(expect.arrayContaining(sites));
  expect(amazonEndpoints('us', 'live').csp.form).toEqual(['https://*.amazon.com']);
});

test.each([
  ['us', 'sandbox', 'payments-sandbox.amazon.com'],
  ['uk', 'sandbox', 'payments-uk-sandbox.amazon.com'],
  ['uk', 'live', 'payments.amazon.co.uk'],
  ['de', 'sandbox', 'payments-sandbox.amazon.de'],
] as const)('knows the 2013 button’s image in %s, %s', (region, environment, host) => {
  expect(amazonEndpoints(region, environment).buttonImage).toBe(
    `https://${host}/gp/widgets/button`,
  );
});

test("a stand-in keeps Amazon's paths and none of its hosts", () => {
  const api = 'http://127.0.0.1:4000';
  const endpoints = standInEndpoints('de', { api, browser: 'https://demo.example/sim/' });

  expect(endpoints).toMatchObject({
    mws: `${api}/OffAmazonPayments_Sandbox/2013-01-01`,
    loginApi: api,
    widgetsScript: 'https://demo.example/sim/OffAmazonPayments/de/sandbox/lpa/js/Widgets.js',
    loginAuthorize: 'https://demo.example/sim/ap/oa?sandbox=true',
    csp: { script: ['https://demo.example'] },
  });
  expect(JSON.stringify(endpoints)).not.toMatch(/\/\/[^/"]*amazon/);
});
