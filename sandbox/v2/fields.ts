import { z } from 'zod';
import { formatAmount, parseAmount, type Money } from '../money';
import type { SellerDetails, Status } from '../payments/records';

// The types that several of Amazon's objects share, read from the wire and written to it.

/** Amazon states its limits in "characters/bytes". Bytes are the stricter reading. */
export function text(limit: number) {
  return z
    .string()
    .refine((value) => Buffer.byteLength(value) <= limit, `It is longer than ${limit} bytes.`);
}

export const currencyCode = z.string().regex(/^[A-Z]{3}$/, 'It must be an ISO 4217 code.');

/** Amazon takes the amount as a string or as a number. */
export const price = z
  .strictObject({ amount: z.union([z.string(), z.number()]), currencyCode })
  .transform(({ amount, currencyCode: currency }, context): Money => {
    const minor = parseAmount(String(amount), currency);
    if (minor !== null) return { amount: minor, currency };
    context.addIssue({ code: 'custom', message: `${amount} is not an amount in ${currency}.` });
    return z.NEVER;
  });

export const softDescriptor = text(16)
  .nullish()
  .transform((value) => value ?? undefined)
  .optional();

export const merchantMetadata = z.strictObject({
  merchantReferenceId: text(256).nullish(),
  merchantStoreName: text(50).nullish(),
  noteToBuyer: text(255).nullish(),
  customInformation: text(4096).nullish(),
});

export const providerMetadata = z.strictObject({ providerReferenceId: text(256).nullish() });

const frequency = z
  .strictObject({
    unit: z.enum(['Year', 'Month', 'Week', 'Day', 'Variable']),
    value: z.string().regex(/^\d{1,4}$/, 'It must be a whole number, as a string.'),
  })
  .refine(
    ({ unit, value }) => (unit === 'Variable') === (Number(value) === 0),
    'The value is "0" with the unit Variable, and only with it.',
  );

export const recurringMetadata = z.strictObject({
  frequency: frequency.nullish(),
  amount: price.nullish(),
});

export type MerchantMetadata = z.output<typeof merchantMetadata>;
export type RecurringMetadata = {
  frequency?: SellerDetails['frequency'] | null;
  amount?: Money | null;
};

export function priceView(money: Money | null | undefined) {
  if (!money) return null;
  return { amount: formatAmount(money.amount, money.currency), currencyCode: money.currency };
}

/** Amazon's compact form, `20230829T102316Z`. */
export function timestamp(moment: number): string {
  return new Date(moment).toISOString().replace(/[-:]|\.\d+/g, '');
}

export function statusView(status: Status<string>) {
  return {
    state: status.state,
    reasonCode: status.reasonCode ?? null,
    reasonDescription: status.reasonDescription ?? null,
    lastUpdatedTimestamp: timestamp(status.updatedAt),
  };
}
