import {
  amazonEndpoints,
  CheckoutClient,
  readPrivateKey,
  standInEndpoints,
} from 'unofficial-amazon-pay/server';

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

export function signingKey() {
  return {
    publicKeyId: setting('AMAZON_PAY_PUBLIC_KEY_ID'),
    privateKey: readPrivateKey(setting('AMAZON_PAY_PRIVATE_KEY')),
  };
}

export const amazon = () => new CheckoutClient({ endpoints: endpoints(), ...signingKey() });
