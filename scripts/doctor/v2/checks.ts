import { randomUUID } from 'node:crypto';
import { endpoints } from '@/lib/amazon';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import { checkoutApi } from '@/lib/amazon/v2/clients';
import type { Checks } from '../calls';
import { fine, INACTIVE_ACCOUNT, OTHER_REGION, type Finding } from '../finding';

const unknownKeyId = `Amazon does not know AMAZON_PAY_PUBLIC_KEY_ID. ${OTHER_REGION}`;

export const checks: Checks = {
  address: () => endpoints().payApi,
  call,
  fixes: {
    InvalidRequestSignature: 'AMAZON_PAY_PRIVATE_KEY is not the key of AMAZON_PAY_PUBLIC_KEY_ID.',
    InvalidAuthentication: unknownKeyId,
    UnauthorizedAccess: unknownKeyId,
    InvalidHeaderValue: 'Check AMAZON_PAY_PUBLIC_KEY_ID, AMAZON_PAY_REGION and the clock.',
    InvalidParameterValue: 'Check AMAZON_PAY_MERCHANT_ID and the clock.',
    InvalidAccountStatus: INACTIVE_ACCOUNT,
  },
};

/** Checkout v2 has no status call. Only a caller whose signature holds is told "no such session". */
async function call(): Promise<Finding[]> {
  try {
    await checkoutApi({ retryDelaysMs: [] }).getCheckoutSession(randomUUID());
  } catch (error) {
    if (!(error instanceof AmazonPayError) || error.code !== 'ResourceNotFound') throw error;
  }
  return [fine('Checkout v2', 'The signature was accepted.')];
}
