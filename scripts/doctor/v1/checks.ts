import { endpoints } from '@/lib/amazon';
import { mws } from '@/lib/amazon/v1/clients';
import type { Checks } from '../calls';
import { failure, fine, INACTIVE_ACCOUNT, OTHER_REGION, warning, type Finding } from '../finding';

export const checks: Checks = {
  address: () => endpoints().mws,
  call,
  fixes: {
    InvalidAccessKeyId: `Amazon does not know AMAZON_MWS_ACCESS_KEY_ID. ${OTHER_REGION}`,
    SignatureDoesNotMatch: 'Copy AMAZON_MWS_SECRET_KEY again: it is not that of the access key.',
    AccessDenied: 'Check AMAZON_PAY_MERCHANT_ID. Acting for another takes AMAZON_MWS_AUTH_TOKEN.',
    InvalidParameterValue: 'Check AMAZON_PAY_MERCHANT_ID and the clock.',
    InvalidAccountStatus: INACTIVE_ACCOUNT,
  },
};

async function call(): Promise<Finding[]> {
  const api = mws({ retryDelaysMs: [] });
  const { AccountStatus } = await api.getMerchantAccountStatus();
  const { Status } = await api.getServiceStatus();
  const account = `The signature was accepted. The account is ${AccountStatus}.`;
  const service = `The service status is ${Status}.`;
  return [
    AccountStatus === 'ACTIVE'
      ? fine('Checkout v1', account)
      : failure('Checkout v1', account, INACTIVE_ACCOUNT),
    Status.startsWith('GREEN')
      ? fine('Checkout v1', service)
      : warning('Checkout v1', service, 'The trouble is at Amazon. Try again later.'),
  ];
}
