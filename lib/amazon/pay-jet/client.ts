import { transport, type ClientOptions } from '@/lib/amazon';
import { PAY_JET_URL, PayJetClient, type PayJetKeys } from '@/lib/amazon-pay/pay-jet/client';
import { settings } from '@/lib/settings';

export function payJetApi(options: ClientOptions = {}): PayJetClient {
  return new PayJetClient({ ...transport(options), ...payJetKeys(), url: payJetUrl() });
}

export function payJetKeys(): PayJetKeys {
  const { account } = settings();
  return {
    merchantId: account.need('PAY_JET_MERCHANT_ID'),
    encryptionPassword: account.need('PAY_JET_ENCRYPTION_PASSWORD'),
    hmacPassword: account.need('PAY_JET_HMAC_PASSWORD'),
  };
}

export function payJetUrl(): string {
  const { sandbox, account } = settings();
  return sandbox ? `${sandbox.url}/pay-jet/` : (account.get('PAY_JET_URL') ?? PAY_JET_URL);
}
