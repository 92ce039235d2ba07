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
  const { authToken, ...keys } = account.v1();
  return {
    ...transport(options),
    ...keys,
    sellerId: account.merchantId(),
    mwsAuthToken: authToken,
  };
}
