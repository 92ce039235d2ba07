export type Region = 'us' | 'uk' | 'de' | 'jp';
export type Environment = 'sandbox' | 'live';

/** Every address, and every fixed code, that depends on region and environment. */
export interface Endpoints {
  region: Region;
  environment: Environment;

  // Checkout v1
  mws: string;
  feeds: string;
  reports: string;
  /** Picks the environment of a batch feed. Amazon publishes none for Japan. */
  marketplaceId: string | null;
  paymentDomain: string;
  widgetsScript: string;
  /** The image of the 2013 button. */
  buttonImage: string;

  // Login with Amazon
  loginAuthorize: string;
  loginApi: string;

  // Checkout v2
  payApi: string;
  payRegion: 'na' | 'eu' | 'jp';
  checkoutScript: string;
  /** Append a recurring charge permission's id: there the subscriber changes card or address. */
  subscriberPage: string;

  /** The sources that a Content Security Policy must allow, by directive. */
  csp: Record<'script' | 'connect' | 'frame' | 'image' | 'form', string[]>;
}

const REGIONS = {
  us: {
    site: 'amazon.com',
    mws: 'mws.amazonservices.com',
    scripts: 'static-na.payments-amazon.com',
    login: 'www.amazon.com',
    payApi: 'pay-api.amazon.com',
    payRegion: 'na',
    paymentDomain: 'NA_USD',
    marketplaceId: { sandbox: 'A3BXB0YN3XH17H', live: 'AGWSWK15IEJJ7' },
  },
  uk: {
    site: 'amazon.co.uk',
    mws: 'mws-eu.amazonservices.com',
    scripts: 'static-eu.payments-amazon.com',
    login: 'www.amazon.com',
    payApi: 'pay-api.amazon.eu',
    payRegion: 'eu',
    paymentDomain: 'EU_GBP',
    marketplaceId: { sandbox: 'A3M3RRFO9XDT2G', live: 'AZAJMM36N6WQL' },
  },
  de: {
    site: 'amazon.de',
    mws: 'mws-eu.amazonservices.com',
    scripts: 'static-eu.payments-amazon.com',
    login: 'www.amazon.com',
    payApi: 'pay-api.amazon.eu',
    payRegion: 'eu',
    paymentDomain: 'EU_EUR',
    marketplaceId: { sandbox: 'A1G8446IYHA4MR', live: 'A53RDEWN57UU5' },
  },
  jp: {
    site: 'amazon.co.jp',
    mws: 'mws.amazonservices.jp',
    scripts: 'static-fe.payments-amazon.com',
    login: 'apac.account.amazon.com',
    payApi: 'pay-api.amazon.jp',
    payRegion: 'jp',
    paymentDomain: 'FE_JPY',
    marketplaceId: { sandbox: null, live: null },
  },
} as const;

/** In Europe a button leads to the site of its currency or its language. */
const EUROPEAN_SITES = ['amazon.co.uk', 'amazon.de', 'amazon.fr', 'amazon.it', 'amazon.es'];

/** Amazon's own servers. */
export function amazonEndpoints(region: Region, environment: Environment): Endpoints {
  const { site, mws, scripts, login, payApi, payRegion } = REGIONS[region];
  const sandbox = environment === 'sandbox';
  const sites = new Set(['amazon.com', site, ...(payRegion === 'eu' ? EUROPEAN_SITES : [])]);
  const pages = [...sites].map((each) => `https://*.${each}`);
  // The host that Amazon's Widgets.js for the UK sandbox names. No other build has been seen.
  const sandboxImages =
    region === 'uk' ? 'payments-uk-sandbox.amazon.com' : `payments-sandbox.${site}`;
  const assets = ['https://*.payments-amazon.com'];
  const media = ['https://*.media-amazon.com', 'https://*.ssl-images-amazon.com'];

  return {
    ...endpointsAt(region, environment, {
      mws: `https://${mws}`,
      scripts: `https://${scripts}`,
      images: `https://${sandbox ? sandboxImages : `payments.${site}`}`,
      login: `https://${login}`,
      loginApi: `https://api.${sandbox ? 'sandbox.' : ''}${site}`,
      payApi: `https://${payApi}`,
      account: `https://payments.${site}`,
    }),
    csp: {
      // Widgets.js loads the Login with Amazon script from a host of its own.
      script: [...assets, ...pages, 'https://assets.loginwithamazon.com'],
      connect: [...pages, 'https://*.amazonpay.com'],
      frame: [...pages, ...assets],
      image: [...pages, ...assets, ...media, 'https://*.cloudfront.net'],
      form: pages,
    },
  };
}

/**
 * A stand-in that serves Amazon's sandbox paths. `api` is the base URL that the server calls, and
 * `browser` the one that pages load, which may end in a path prefix.
 */
export function standInEndpoints(
  region: Region,
  bases: { api: string; browser: string },
): Endpoints {
  const api = bases.api.replace(/\/$/, '');
  const browser = bases.browser.replace(/\/$/, '');
  const origin = [new URL(browser).origin];

  return {
    ...endpointsAt(region, 'sandbox', {
      mws: api,
      scripts: browser,
      images: browser,
      login: browser,
      loginApi: api,
      payApi: api,
      account: browser,
    }),
    csp: { script: origin, connect: origin, frame: origin, image: origin, form: origin },
  };
}

function endpointsAt(
  region: Region,
  environment: Environment,
  base: Record<'mws' | 'scripts' | 'images' | 'login' | 'loginApi' | 'payApi' | 'account', string>,
): Omit<Endpoints, 'csp'> {
  const { marketplaceId, paymentDomain, payRegion } = REGIONS[region];
  const sandbox = environment === 'sandbox';
  const widgetsFolder = `${region}${sandbox ? '/sandbox' : ''}${region === 'us' ? '' : '/lpa'}`;

  return {
    region,
    environment,
    mws: `${base.mws}/OffAmazonPayments${sandbox ? '_Sandbox' : ''}/2013-01-01`,
    feeds: `${base.mws}/Feeds/2009-01-01`,
    reports: `${base.mws}/Reports/2009-01-01`,
    marketplaceId: marketplaceId[environment],
    paymentDomain,
    widgetsScript: `${base.scripts}/OffAmazonPayments/${widgetsFolder}/js/Widgets.js`,
    buttonImage: `${base.images}/gp/widgets/button`,
    loginAuthorize: `${base.login}/ap/oa${sandbox ? '?sandbox=true' : ''}`,
    loginApi: base.loginApi,
    payApi: base.payApi,
    payRegion,
    checkoutScript: `${base.scripts}/checkout.js`,
    subscriberPage: `${base.account}/jr/your-account/ba/`,
  };
}
