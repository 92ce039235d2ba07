import { transport, type ClientOptions } from '@/lib/amazon';
import { CheckoutClient } from '@/lib/amazon-pay/v2/client';
import { readPrivateKey } from '@/lib/amazon-pay/v2/private-key';
import { ReportsClient } from '@/lib/amazon-pay/v2/reports/client';
import { settings } from '@/lib/settings';
import { singleton } from '@/lib/singleton';

export function checkoutApi(options: ClientOptions = {}): CheckoutClient {
  return new CheckoutClient({ ...transport(options), ...signingKey() });
}

export function reportsApi(options: ClientOptions = {}): ReportsClient {
  return new ReportsClient({ ...transport(options), ...signingKey() });
}

/** The key that signs Checkout v2's calls and buttons. */
export function signingKey() {
  return singleton('signing-key', () => {
    const { account } = settings();
    return {
      publicKeyId: account.need('AMAZON_PAY_PUBLIC_KEY_ID'),
      privateKey: readPrivateKey(account.need('AMAZON_PAY_PRIVATE_KEY')),
    };
  });
}
