import { updatePermission } from '@/db/ledger';
import { mws } from '@/lib/amazon/v1/clients';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import { log } from '@/lib/log';
import { clientOptions } from '../client-options';
import { amazonIdOf, type Payment } from '../payment';
import { billingAddressOf } from './facts';

/**
 * Amazon shows a new card's address only to its buyer's token, so only while they are here.
 * If it does not, the card is still taken, and the last address stands.
 */
export async function noteBillingAddress(payment: Payment, AccessToken: string): Promise<void> {
  const api = mws(clientOptions(payment.id, 'buyer', 'billing-address'));
  const id = amazonIdOf(payment);
  try {
    const billingAddress = billingAddressOf(
      payment.permission.kind === 'recurring'
        ? await api.getBillingAgreementDetails({ AmazonBillingAgreementId: id, AccessToken })
        : await api.getOrderReferenceDetails({ AmazonOrderReferenceId: id, AccessToken }),
    );
    if (billingAddress) await updatePermission(payment.permission.id, { billingAddress });
  } catch (error) {
    if (!(error instanceof AmazonPayError)) throw error;
    log.warn({ code: error.code }, 'Amazon did not show the billing address of a new card');
  }
}
