import { z } from 'zod';
import { isMerchantUrl } from '../config';
import { REGIONS, type Region } from '../regions';
import type { Sandbox } from '../sandbox';
import { ApiError } from './errors';
import { price } from './fields';
import { missing, parseJson } from './parse';
import { requireKeyId, verifyButton } from './signature';

const EUROPEAN_LANGUAGES = ['en_GB', 'de_DE', 'fr_FR', 'it_IT', 'es_ES'];
const LANGUAGES: Record<Region, string[]> = {
  us: ['en_US'],
  uk: EUROPEAN_LANGUAGES,
  de: EUROPEAN_LANGUAGES,
  jp: ['ja_JP'],
};

export const signedPayload = z.object({
  // checkout.js writes an object as JSON, and Amazon's React sample relies on that.
  payloadJSON: z.preprocess(
    (payload) => (payload instanceof Object ? JSON.stringify(payload) : payload),
    z.string(),
  ),
  signature: z.string(),
  algorithm: z.string().optional(),
  publicKeyId: z.string().optional(),
});

export const productType = z.enum(['PayAndShip', 'PayOnly']);

/** A button's config, as checkout.js sends it to the hosted pages. */
const buttonConfig = z.object({
  merchantId: z.string(),
  ledgerCurrency: z.string(),
  placement: z.enum(['Home', 'Product', 'Cart', 'Checkout', 'Other']),
  productType: z.enum([...productType.options, 'SignIn']).default('PayAndShip'),
  publicKeyId: z.string().optional(),
  checkoutLanguage: z.string().optional(),
  estimatedOrderAmount: price.nullish(),
  createCheckoutSessionConfig: signedPayload.optional(),
  signInConfig: signedPayload.optional(),
  checkoutSessionConfig: z.unknown().optional(),
  origin: z.string(),
  signedOut: z.boolean().default(false),
});

export type Button = z.output<typeof buttonConfig>;
export type ProductType = z.output<typeof productType>;
export type SignedPayload = z.output<typeof signedPayload>;

export function readButton({ config, merchant }: Sandbox, json: string): Button {
  const button = parseJson(buttonConfig, json);
  if (!isMerchantUrl(config, button.origin)) {
    throw invalid(`${button.origin} is not registered. Add it to SANDBOX_ALLOWED_ORIGINS.`);
  }
  if (button.merchantId !== merchant.sellerId) {
    throw invalid(`${button.merchantId} is not this merchant's id.`);
  }
  const { currency } = REGIONS[config.region];
  if (button.ledgerCurrency !== currency) throw invalid(`ledgerCurrency must be ${currency}.`);

  const languages = LANGUAGES[config.region];
  if (button.checkoutLanguage && !languages.includes(button.checkoutLanguage)) {
    throw invalid(`In this region checkoutLanguage is one of ${languages.join(', ')}.`);
  }
  return button;
}

/** The key id may stand in the signed config or beside it. */
export function signedConfig(
  button: Button,
  name: 'createCheckoutSessionConfig' | 'signInConfig',
): SignedPayload {
  const signed = button[name];
  if (!signed) throw missing(name);
  const publicKeyId = signed.publicKeyId ?? button.publicKeyId;
  if (!publicKeyId) throw missing('publicKeyId');
  return { ...signed, publicKeyId };
}

export function readPayload<Schema extends z.ZodType>(
  { merchant }: Sandbox,
  schema: Schema,
  signed: SignedPayload,
) {
  if (signed.publicKeyId) requireKeyId(merchant, signed.publicKeyId);
  verifyButton(signed, merchant);
  return parseJson(schema, signed.payloadJSON);
}

export function requireStore({ merchant }: Sandbox, storeId: string): void {
  if (storeId !== merchant.storeId) throw invalid(`${storeId} is not this merchant's storeId.`);
}

/** Amazon returns buyers to HTTPS addresses only, or in its sandbox to `localhost`. */
export function checkReturnUrls(
  { config }: Sandbox,
  urls: Record<string, string | null | undefined>,
): void {
  for (const [field, url] of Object.entries(urls)) {
    if (url == null) continue;
    const { protocol, hostname } = URL.parse(url) ?? {};
    const isLocal = protocol === 'http:' && hostname === 'localhost';
    if (protocol !== 'https:' && !isLocal && !isMerchantUrl(config, url)) {
      throw invalid(`${field} must be an HTTPS address, or an HTTP one on localhost.`);
    }
  }
}

function invalid(message: string): ApiError {
  return new ApiError('InvalidParameterValue', message);
}
