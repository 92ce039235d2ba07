import path from 'node:path';
import { z } from 'zod';
import { authorizationTimeout } from './pay-jet/account';
import { REGION_NAMES } from './regions';
import { QUOTA_MODES } from './traffic/quotas';

const port = z.coerce.number().int().min(0).max(65535);
const httpUrl = z.url({ protocol: /^https?$/ }).transform((url) => url.replace(/\/+$/, ''));

const variables = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: port.default(3000),
  SANDBOX_PORT: port.default(4000),
  DATA_DIR: z.string().default('data'),
  AMAZON_PAY_REGION: z.enum(REGION_NAMES).default('us'),
  APP_URL: httpUrl.optional(),
  SANDBOX_PUBLIC_URL: httpUrl.optional(),
  SANDBOX_IPN_URL: z.url({ protocol: /^https?$/ }).optional(),
  SANDBOX_ALLOWED_ORIGINS: z
    .string()
    .transform((list) => list.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(httpUrl))
    .default([]),
  SANDBOX_CONTROL_TOKEN: z.string().optional(),
  SANDBOX_QUOTAS: z.enum(QUOTA_MODES).default('off'),
  SANDBOX_PAY_JET_TIMEOUT: authorizationTimeout.default(0),
});

export type Environment = Record<string, string | undefined>;
export type Config = ReturnType<typeof readConfig>;

export function readConfig(environment: Environment) {
  const filledIn = Object.entries(environment).filter(([, value]) => value);
  const parsed = variables.safeParse(Object.fromEntries(filledIn));
  if (!parsed.success) {
    throw new Error(`The sandbox's settings are not valid:\n${z.prettifyError(parsed.error)}`);
  }
  const env = parsed.data;
  const appUrl = env.APP_URL ?? `http://localhost:${env.PORT}`;
  const loopbackUrl = `http://127.0.0.1:${env.SANDBOX_PORT}`;
  return {
    host: env.HOST,
    port: env.SANDBOX_PORT,
    databaseFile: path.resolve(env.DATA_DIR, 'sandbox.db'),
    region: env.AMAZON_PAY_REGION,
    appUrl,
    /** Where servers on this machine reach the sandbox. */
    loopbackUrl,
    /** Where browsers reach it. May end in a path prefix, never in a slash. */
    publicUrl: env.SANDBOX_PUBLIC_URL ?? loopbackUrl,
    ipnUrl: env.SANDBOX_IPN_URL ?? `${appUrl}/api/amazon-pay/ipn`,
    allowedOrigins: [appUrl, ...env.SANDBOX_ALLOWED_ORIGINS].map((url) => new URL(url).origin),
    controlToken: env.SANDBOX_CONTROL_TOKEN,
    quotas: env.SANDBOX_QUOTAS,
    payJetTimeout: env.SANDBOX_PAY_JET_TIMEOUT,
  };
}

/** Whether a URL is on one of the merchant's registered origins. */
export function isMerchantUrl(config: Config, url: string): boolean {
  return URL.canParse(url) && config.allowedOrigins.includes(new URL(url).origin);
}
