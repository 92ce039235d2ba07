import { payJetApi, payJetUrl } from '@/lib/amazon/pay-jet/client';
import { randomId } from '@/lib/ids';
import { settings } from '@/lib/settings';
import type { Checks } from '../calls';
import { failure, fine, warning, type Finding } from '../finding';

const SUBJECT = 'Pay-Jet';
const ENVELOPE =
  'Check PAY_JET_MERCHANT_ID and PAY_JET_ENCRYPTION_PASSWORD, and that the account uses Blowfish.';

export const checks: Checks = {
  address: payJetUrl,
  call,
  fixes: {
    EnvelopeRefused: ENVELOPE,
    UnreadableReply: `${ENVELOPE} If so, check PAY_JET_URL.`,
    MacRefused: 'Copy PAY_JET_HMAC_PASSWORD again.',
    ParameterRefused: 'Check PAY_JET_MERCHANT_ID.',
  },
};

async function call(): Promise<Finding[]> {
  // That there is no such payment is said only to a request that could be opened and checked.
  await payJetApi({ retryDelaysMs: [] }).call('inquire24.aspx', { TransID: randomId() });
  const findings = [fine(SUBJECT, 'The merchant id and both passwords were accepted.')];

  const { sandbox, environment, appUrl } = settings();
  if (sandbox) return findings;
  if (new URL(appUrl).port) {
    const text = 'The gateway sends notifications and buyers only to port 443.';
    findings.push(failure(SUBJECT, text, 'Set APP_URL to an https:// address with no port.'));
  }
  if (environment === 'sandbox') {
    const text = 'Test and live accounts share one address, so the shop cannot tell them apart.';
    findings.push(warning(SUBJECT, text, 'Make sure that PAY_JET_MERCHANT_ID is your test id.'));
  }
  return findings;
}
