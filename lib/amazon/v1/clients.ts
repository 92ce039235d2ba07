import { transport, type ClientOptions } from '@/lib/amazon';
import { BatchClient } from '@/lib/amazon-pay/v1/batch/client';
import { MwsClient } from '@/lib/amazon-pay/v1/client';
import { settings } from '@/lib/settings';

export function mws(options: ClientOptions = {}): MwsClient {
  return new MwsClient(mwsOptions(options));
}

export function batchApi(options: ClientOptions = {}): BatchClient {
  // A feed or a report can take far longer than a call, so the client keeps its own time-out.
  return new BatchClient({ ...mwsOptions(options), timeoutMs: undefined });
}

function mwsOptions(options: ClientOptions) {
  const { account } = settings();
  return {
    ...transport(options),
    accessKeyId: account.need('AMAZON_MWS_ACCESS_KEY_ID'),
    secretKey: account.need('AMAZON_MWS_SECRET_KEY'),
    sellerId: account.merchantId(),
    mwsAuthToken: account.get('AMAZON_MWS_AUTH_TOKEN'),
  };
}
