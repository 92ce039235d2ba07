import { pastedKey, type Way } from '../way';

/** Of an order reference or a billing agreement. */
export const MWS_ID = /^\w{3}-\d{7}-\d{7}$/;

export const v1: Way = {
  id: 'v1',
  name: 'Checkout v1',
  flows: ['widgets'],
  gateway: 'direct',
  script: 'Widgets.js',
  isLegacy: true,

  settings: {
    AMAZON_MWS_ACCESS_KEY_ID: pastedKey,
    AMAZON_MWS_SECRET_KEY: pastedKey,
    AMAZON_MWS_AUTH_TOKEN: pastedKey,
    AMAZON_LOGIN_CLIENT_ID: pastedKey,
    AMAZON_LOGIN_CLIENT_SECRET: pastedKey,
  },
  keys: ['AMAZON_MWS_ACCESS_KEY_ID', 'AMAZON_MWS_SECRET_KEY'],
  login: {
    keys: ['AMAZON_LOGIN_CLIENT_ID', 'AMAZON_LOGIN_CLIENT_SECRET'],
    returnPaths: ['/login/return', '/api/auth/callback/amazon'],
  },
  localKeys: {
    AMAZON_MWS_ACCESS_KEY_ID: 'accessKeyId',
    AMAZON_MWS_SECRET_KEY: 'secretKey',
    AMAZON_LOGIN_CLIENT_ID: 'clientId',
    AMAZON_LOGIN_CLIENT_SECRET: 'clientSecret',
  },

  limits: {
    // Amazon documents no figure in yen. This is the one that Checkout v2 has for refunds.
    overcharge: { percent: 15, atMost: { USD: 7500, GBP: 7500, EUR: 7500, JPY: 8400 } },
    monthlyCap: {},
    capturesLater: true,
    chargesPerPermission: 10,
    refundsPerCharge: 10,
    recurs: true,
    catchesRepeats: true,
    showsChallenge: true,
    showsDisputes: false,
    cardChange: ['one-time', 'recurring'],
    fixedPlans: [],
  },
  hasFeeds: true,
  payouts: 'listed',
  choicesPage: 'shop',
  leadOf: (amazonId) => (MWS_ID.test(amazonId) ? { amazonId } : undefined),
};
