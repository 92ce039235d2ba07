import { z } from 'zod';
import { v1 } from '../v1/way';
import { pastedKey, type Way } from '../way';

/** Checkout v1's widgets in the browser, and on the server the Pay-Jet gateway in place of MWS. */
export const payJet: Way = {
  id: 'pay-jet',
  name: 'Pay-Jet',
  flows: ['widgets'],
  gateway: 'pay-jet',
  script: v1.script,
  isLegacy: true,
  unfitFor: {
    jp: 'Pay-Jet carries only ISO-8859-1, so Japanese names and addresses would be lost',
  },

  settings: {
    PAY_JET_MERCHANT_ID: pastedKey,
    PAY_JET_ENCRYPTION_PASSWORD: pastedKey,
    PAY_JET_HMAC_PASSWORD: pastedKey,
    // Replies are not signed, so nothing but TLS says who sent them.
    PAY_JET_URL: z
      .url({ protocol: /^https?$/, error: 'must start with https://' })
      .regex(/^https:|^http:\/\/(localhost|127\.0\.0\.1)(:\d+)?(\/|$)/, 'must start with https://')
      .optional(),
  },
  keys: ['PAY_JET_MERCHANT_ID', 'PAY_JET_ENCRYPTION_PASSWORD', 'PAY_JET_HMAC_PASSWORD'],
  login: v1.login,
  localKeys: {
    PAY_JET_MERCHANT_ID: 'payJetMerchantId',
    PAY_JET_ENCRYPTION_PASSWORD: 'payJetEncryptionPassword',
    PAY_JET_HMAC_PASSWORD: 'payJetHmacPassword',
  },
  checkKeys(account) {
    const problems = [];
    if (!/^(?:(?![&=*])[!-~]){1,30}$/.test(account.need('PAY_JET_MERCHANT_ID'))) {
      problems.push('PAY_JET_MERCHANT_ID: has up to 30 plain characters, and no space, &, = or *');
    }
    if (!/^[ -~]{4,56}$/.test(account.need('PAY_JET_ENCRYPTION_PASSWORD'))) {
      problems.push(
        'PAY_JET_ENCRYPTION_PASSWORD: a Blowfish password has 4 to 56 plain characters',
      );
    }
    return { problems, doubts: [] };
  },

  limits: {
    ...v1.limits,
    cardChange: ['one-time'],
    recurs: false,
    showsChallenge: false,
    catchesRepeats: false,
  },
  actionId: { name: 'XID', form: /^[a-z\d]{32}$/i },
  hasFeeds: true,
  filesPage: '/admin/bulk/pay-jet',
  payouts: 'none',
  choicesPage: 'shop',
  leadOf: v1.leadOf,
};
