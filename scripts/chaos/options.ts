import { parseArgs } from 'node:util';
import { z } from 'zod';
import { DIRECT, ways } from '@/lib/payments/ways';

const count = z.coerce.number().int().positive();

const schema = z.object({
  orders: count.max(100_000).default(200),
  seed: z.coerce.number().int().default(1),
  gateway: z.enum(ways.map(({ gateway }) => gateway)).default(DIRECT),
  shops: count.max(8).default(1),
  /** Orders between two kills of a shop. A shop that has just started is slow. */
  'kill-every': count.default(60),
  /** The address of an empty PostgreSQL database, and a shell command that restarts its server. */
  database: z.string().optional(),
  'restart-database': z.string().optional(),
  /** Shows that the audit can fail: Amazon takes a repeated call for a new one. */
  'forget-references': z.boolean().default(false),
});

export type Options = z.infer<typeof schema>;

export function readOptions(args: string[]): Options {
  const texts = Object.fromEntries(
    Object.keys(schema.shape).map((name) => [name, { type: 'string' as const }]),
  );
  const { values } = parseArgs({
    args,
    options: { ...texts, 'forget-references': { type: 'boolean' } },
  });
  const parsed = schema.safeParse(values);
  if (!parsed.success) throw new Error(z.prettifyError(parsed.error));
  return parsed.data;
}
