import { amazonEndpoints, MwsClient, standInEndpoints } from 'unofficial-amazon-pay/server';

export function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set. "npm start" takes it from the sandbox.`);
  return value;
}

/** The local sandbox if there is one, and otherwise Amazon's. */
export function endpoints() {
  const url = process.env.SANDBOX_URL;
  return url
    ? standInEndpoints('us', { api: url, browser: url })
    : amazonEndpoints('us', 'sandbox');
}

export function amazon() {
  return new MwsClient({
    endpoints: endpoints(),
    sellerId: setting('AMAZON_PAY_MERCHANT_ID'),
    accessKeyId: setting('AMAZON_MWS_ACCESS_KEY_ID'),
    secretKey: setting('AMAZON_MWS_SECRET_KEY'),
  });
}
