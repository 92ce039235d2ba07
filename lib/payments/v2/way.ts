import { readPrivateKey } from '@/lib/amazon-pay/v2/private-key';
import { pastedKey, type Account, type Way } from '../way';

export const v2: Way = {
  id: 'v2',
  name: 'Checkout v2',
  flows: ['redirect', 'buy-now'],
  gateway: 'direct',
  script: 'checkout.js',

  settings: {
    AMAZON_PAY_STORE_ID: pastedKey,
    AMAZON_PAY_PUBLIC_KEY_ID: pastedKey,
    AMAZON_PAY_PRIVATE_KEY: pastedKey,
  },
  keys: ['AMAZON_PAY_STORE_ID', 'AMAZON_PAY_PUBLIC_KEY_ID', 'AMAZON_PAY_PRIVATE_KEY'],
  localKeys: {
    AMAZON_PAY_STORE_ID: 'storeId',
    AMAZON_PAY_PUBLIC_KEY_ID: 'publicKeyId',
    AMAZON_PAY_PRIVATE_KEY: 'privateKey',
  },
  checkKeys,

  limits: {
    overcharge: null,
    monthlyCap: { USD: 100_000, JPY: 100_000 },
    // A checkout session cannot. Amazon's sources disagree on whether Create Charge can.
    capturesLater: false,
    chargesPerPermission: 25,
    refundsPerCharge: 10,
    recurs: true,
    catchesRepeats: true,
    showsChallenge: true,
    showsDisputes: true,
    cardChange: ['recurring'],
    fixedPlans: ['uk', 'de'],
  },
  hasFeeds: false,
  payouts: 'fetch',
  choicesPage: 'amazon',
  // Buy Now and the address form have only a stand-in for their session at first.
  leadOf: (sessionId) => (/^[0-9a-f-]{36}$/i.test(sessionId) ? { sessionId } : undefined),
};

function checkKeys(account: Account, environment: string) {
  const problems = [];
  const doubts = [];

  const keyId = account.need('AMAZON_PAY_PUBLIC_KEY_ID');
  const madeFor = /^(sandbox|live)/i.exec(keyId)?.[0].toLowerCase();
  if (madeFor && (madeFor === 'live') !== (environment === 'live')) {
    problems.push(`AMAZON_PAY_PUBLIC_KEY_ID: is a ${madeFor} key, and this is ${environment} mode`);
  }
  try {
    readPrivateKey(account.need('AMAZON_PAY_PRIVATE_KEY'));
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    problems.push(`AMAZON_PAY_PRIVATE_KEY: ${error.message}`);
  }
  if (!account.need('AMAZON_PAY_STORE_ID').startsWith('amzn1.application-oa2-')) {
    doubts.push('AMAZON_PAY_STORE_ID does not start with amzn1.application-oa2-client.');
  }
  return { problems, doubts };
}
