import { accessSync, constants, existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { localSecrets } from './local-secrets';
import { pastedKey as key, type Account } from './payments/way';
import { defaultFlow, DIRECT, flows, ways } from './payments/ways';
import { regions } from './regions';
import { singleton } from './singleton';

const port = z.coerce.number({ error: 'must be a port, from 1 to 65535' }).int().min(1).max(65535);
const address = z
  .url({ protocol: /^https?$/, error: 'must start with http:// or https://' })
  .transform((url) => url.replace(/\/+$/, ''));
const required = z.string({ error: 'is not set' });

/** One of the values that the registered ways to pay offer. */
function offered(values: string[]) {
  const choice = [...new Set(values)].join(', ');
  return z.enum(values, { error: `must be one that this shop has the code for: ${choice}` });
}

export const logLevel = z
  .string()
  .toLowerCase()
  .pipe(z.enum(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent']))
  .default('info');

// `.env.example` says what each of these is for.
const variables = z.object({
  AMAZON_PAY_ENV: z.enum(['local', 'sandbox', 'live']).default('local'),
  AMAZON_PAY_REGION: z.enum(['us', 'uk', 'de', 'jp']).default('us'),
  AMAZON_PAY_CHECKOUT: offered(flows).optional(),
  AMAZON_PAY_GATEWAY: offered(ways.map(({ gateway }) => gateway)).default(DIRECT),
  AMAZON_PAY_CAPTURE: z.enum(['on-shipment', 'immediate']).default('on-shipment'),
  AMAZON_PAY_AUTHORIZATION: z.enum(['fallback', 'synchronous', 'asynchronous']).default('fallback'),
  AMAZON_PAY_QUOTAS: z.enum(['off', 'sandbox', 'live']).optional(),
  AMAZON_PAY_TIMEOUT_MS: z.coerce.number().int().min(100).max(60_000).default(15_000),

  AMAZON_PAY_IPN_TOPIC_SANDBOX: key,
  AMAZON_PAY_IPN_TOPIC_LIVE: key,
  AMAZON_PAY_IPN_TOPIC: key,
  AMAZON_PAY_MERCHANT_ID: key,
  ...Object.fromEntries(ways.flatMap(({ settings }) => Object.entries(settings))),

  PORT: port.default(3000),
  HOST: z
    .string()
    .refine((host) => isIP(host) || /^[\w.-]+$/.test(host), 'must be an IP address or a host name')
    .optional(),
  APP_URL: address.optional(),
  TRUSTED_PROXIES: z.coerce.number().int().min(0).max(10).default(0),
  DATABASE_URL: z
    .url({ protocol: /^postgres(ql)?$/, error: 'must start with postgres://' })
    .optional(),
  WIRE_LOG_DAYS: z.coerce.number().int().min(1).max(3650).default(90),
  LOG_LEVEL: logLevel,
  ADMIN_PASSWORD: required,
  ADMIN_API_TOKEN: required,
  AUTH_SECRET: required.min(32, 'needs 32 characters or more'),
  SMTP_URL: z
    .url({ protocol: /^smtps?$/, error: 'must start with smtp:// or smtps://' })
    .optional(),
  MAIL_FROM: z.string().optional(),

  SANDBOX_PORT: port.default(4000),
  SANDBOX_PUBLIC_URL: address.optional(),
  SANDBOX_CONTROL_TOKEN: z.string().optional(),
  SANDBOX_IPN_URL: address.optional(),
  SANDBOX_ALLOWED_ORIGINS: z
    .string()
    .transform((list) => list.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(address))
    .optional(),
  SANDBOX_PAY_JET_TIMEOUT: z.coerce.number().int().min(0).max(1440).multipleOf(5).optional(),
  SANDBOX_QUOTAS: z.enum(['off', 'sandbox', 'live']).optional(),
  DEMO_RESET_AT: z.iso.time({ error: 'must be a time of day, such as 04:00' }).optional(),
});

const consistentVariables = variables.refine(
  (env) => !env.DEMO_RESET_AT || (env.AMAZON_PAY_ENV === 'local' && !env.DATABASE_URL),
  { path: ['DEMO_RESET_AT'], error: 'is only for local mode on SQLite' },
);

const topicSettings = {
  local: 'AMAZON_PAY_IPN_TOPIC',
  sandbox: 'AMAZON_PAY_IPN_TOPIC_SANDBOX',
  live: 'AMAZON_PAY_IPN_TOPIC_LIVE',
} as const;

/** Where the shop shows the sandbox's pages, if SANDBOX_PUBLIC_URL points there. */
export const SANDBOX_PREFIX = '/sandbox';

/** Every variable of shop and sandbox. The last is needed before the rest are parsed. */
export const settingNames = [...Object.keys(variables.shape), 'DATA_DIR'];

type Variables = z.infer<typeof variables>;
export type Settings = ReturnType<typeof readSettings>;
export type Flow = Settings['checkout'];

/** The validated settings. Never called during the build, which needs none. */
export function settings(): Settings {
  return singleton('settings', () => readSettings(process.env));
}

export function readSettings(source: Record<string, string | undefined>) {
  const given = Object.fromEntries(Object.entries(source).filter(([, value]) => value));
  const dataDir = resolve(/* turbopackIgnore: true */ given.DATA_DIR ?? 'data');
  const isLocal = (given.AMAZON_PAY_ENV ?? 'local') === 'local';
  if (isLocal || !given.DATABASE_URL) assertFolder(dataDir);
  const env = parse({ ...(isLocal && localSecrets(dataDir)), ...given });
  if (!isLocal && env.ADMIN_API_TOKEN.length < 32) {
    throw new Error('ADMIN_API_TOKEN can refund orders, so it needs at least 32 characters.');
  }
  const unfit = ways.find(({ gateway }) => gateway === env.AMAZON_PAY_GATEWAY)?.unfitFor;
  if (unfit?.[env.AMAZON_PAY_REGION]) {
    const both = `AMAZON_PAY_GATEWAY=${env.AMAZON_PAY_GATEWAY} cannot serve the region ${env.AMAZON_PAY_REGION}`;
    throw new Error(`${both}: ${unfit[env.AMAZON_PAY_REGION]}.`);
  }
  const appUrl = env.APP_URL ?? `http://localhost:${env.PORT}`;
  const sandboxUrl = `http://127.0.0.1:${env.SANDBOX_PORT}`;
  const ipnTopicSetting = topicSettings[env.AMAZON_PAY_ENV];

  return {
    environment: env.AMAZON_PAY_ENV,
    region: env.AMAZON_PAY_REGION,
    ...regions[env.AMAZON_PAY_REGION],
    checkout: env.AMAZON_PAY_CHECKOUT ?? defaultFlow(env.AMAZON_PAY_GATEWAY, isLocal),
    gateway: env.AMAZON_PAY_GATEWAY,
    capture: env.AMAZON_PAY_CAPTURE,
    authorization: env.AMAZON_PAY_AUTHORIZATION,
    quotas: env.AMAZON_PAY_QUOTAS ?? (env.AMAZON_PAY_ENV === 'local' ? 'off' : env.AMAZON_PAY_ENV),
    amazonTimeoutMs: env.AMAZON_PAY_TIMEOUT_MS,
    ipnTopic: env[ipnTopicSetting] ?? env.AMAZON_PAY_IPN_TOPIC,
    ipnTopicSetting,
    account: merchantAccount(env),
    port: env.PORT,
    appUrl,
    trustedProxies: env.TRUSTED_PROXIES,
    dataDir,
    databaseUrl: env.DATABASE_URL,
    wireLogDays: env.WIRE_LOG_DAYS,
    adminPassword: env.ADMIN_PASSWORD,
    adminApiToken: env.ADMIN_API_TOKEN,
    authSecret: env.AUTH_SECRET,
    smtpUrl: env.SMTP_URL,
    mailFrom: env.MAIL_FROM,
    /** Null outside local mode, so that nothing can reach or trust the sandbox there. */
    sandbox: isLocal
      ? {
          port: env.SANDBOX_PORT,
          url: sandboxUrl,
          publicUrl: env.SANDBOX_PUBLIC_URL ?? sandboxUrl,
          isBehindShop: env.SANDBOX_PUBLIC_URL === appUrl + SANDBOX_PREFIX,
          controlToken: env.SANDBOX_CONTROL_TOKEN,
          resetAt: env.DEMO_RESET_AT,
        }
      : null,
  };
}

function parse(source: Record<string, string | undefined>): Variables {
  const result = consistentVariables.safeParse(source);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => `${String(path[0])}: ${message}`);
  throw new Error(`Check these settings (see .env.example):\n  ${problems.join('\n  ')}`);
}

/** The folder need not exist yet. */
function assertFolder(path: string): void {
  if (!existsSync(/* turbopackIgnore: true */ path) && dirname(path) !== path)
    return assertFolder(dirname(path));
  try {
    accessSync(`${path}/`, constants.W_OK);
  } catch {
    throw new Error(`DATA_DIR: must be a folder that can be written to, and ${path} is not.`);
  }
}

function merchantAccount(env: Record<string, unknown>): Account & { merchantId(): string } {
  function get(name: string): string | undefined {
    const value = env[name];
    return typeof value === 'string' ? value : undefined;
  }
  function need(name: string): string {
    const value = get(name);
    if (value === undefined) throw new Error(`${name} is not set. Run "npm run doctor".`);
    return value;
  }
  return { get, need, merchantId: () => need('AMAZON_PAY_MERCHANT_ID') };
}
