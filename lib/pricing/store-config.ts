import { z } from 'zod';
import { alertKinds } from '@/db/schema/shapes/kinds';
import { regionNames } from '@/lib/regions';
import { deliveryRule, fieldCheck, orderHooks } from './store-hooks';
import { subdivisions } from './subdivisions';
import { territories } from './territories';

const text = z.string().trim().min(1, 'is empty');
const whole = (least: number, what: string) =>
  z
    .number()
    .refine((n) => Number.isSafeInteger(n) && n >= least, `must be ${what}, ${least} or more`);
const amount = (least = 0) => whole(least, 'a whole number of cents, pence or yen');
const days = whole(0, 'a whole number of days');
const email = z.email({ pattern: z.regexes.unicodeEmail, error: 'must be a mail address' });
const country = z.string().refine(isCountry, 'must be an ISO country code, such as GB or US');
const percent = z
  .number()
  .refine((n) => n >= 0 && n <= 100, 'must be a percentage, from 0 to 100')
  // A sum such as 5.6 + 2.3 comes out a hair beside its decimal.
  .refine((n) => Math.abs(Number(n.toFixed(4)) - n) < 1e-9, 'can have four decimals at most');

const deliveryOption = z.strictObject({
  id: text,
  name: text,
  price: amount(),
  /** The value of goods from which this option is free. */
  freeFrom: amount().optional(),
  /** Working days on the way, from and to. */
  days: z.tuple([days, days]).refine(([from, to]) => from <= to, 'must have the fewer days first'),
  priceFor: deliveryRule.optional(),
});

/** The most characters in the answer to one of `checkoutFields`. */
export const FIELD_LIMIT = 200;

const checkoutField = z.strictObject({
  id: z.string().regex(/^[a-z][\w-]{0,63}$/i, 'must be up to 64 letters, digits and hyphens'),
  label: text,
  hint: text.optional(),
  /** An answer that passes. It is the placeholder, and what the smoke test types. */
  example: text,
  required: z.boolean().optional(),
  check: fieldCheck.optional(),
});

const giftWrap = z.strictObject({
  id: text,
  name: text,
  price: amount(),
  /** A path in `public/`. */
  image: z.string().startsWith('/', 'must be a path in public/ that starts with /'),
});

const taxTable = z
  .strictObject({
    /** Whether prices already hold the tax, or it is added at checkout. */
    included: z.boolean(),
    onDelivery: z.boolean(),
    /** By country (`DE`) or ISO 3166-2 subdivision (`US-WA`); the more exact entry wins. */
    percent: z.record(z.string(), percent),
    /** Rates of their own for kinds of product, such as `{ reduced: { DE: 7 } }`. */
    classes: z.record(z.string(), z.record(z.string(), percent)).optional(),
    /** The entry for downloads, when neither Amazon nor the buyer says where they are billed. */
    home: z.string(),
  })
  .superRefine(({ percent, classes = {}, home }, context) => {
    for (const [name, rates] of Object.entries(classes)) {
      const path = ['classes', name];
      if (BUILT_IN_CLASSES.includes(name)) report(context, path, 'is built in: use another name');
      if (!/^[a-z][a-z0-9-]*$/.test(name)) report(context, path, NO_CLASS_NAME);
      if (Object.keys(rates).length === 0) report(context, path, 'needs a rate, such as { DE: 7 }');
      for (const code of Object.keys(rates)) {
        if (!isTaxRegion(code)) report(context, [...path, code], NO_TAX_REGION);
        else if (!Object.keys(percent).some((other) => other.startsWith(code.slice(0, 2)))) {
          report(context, [...path, code], `tax.percent has no rate for ${code}`);
        }
      }
    }
    for (const code of Object.keys(percent)) {
      if (!isTaxRegion(code)) report(context, ['percent', code], NO_TAX_REGION);
    }
    if (!isTaxRegion(home)) report(context, ['home'], NO_TAX_REGION);
    else if (!(home in percent || home.slice(0, 2) in percent)) {
      report(context, ['home'], `tax.percent has no rate for ${home}`);
    }
  });

const seller = z.strictObject({
  /** The legal name, which need not be the shop's. */
  name: text,
  /** A line each, as it is to be printed. */
  address: z.array(text).min(1, 'needs a line'),
  taxNumber: text.optional(),
  /** Where the company is registered, and under which number. */
  register: text.optional(),
  /** These two are for the seller's notice alone. */
  representative: text.optional(),
  phone: text.optional(),
});

const regionConfig = z
  .strictObject({
    /** Who sells, for invoices and the seller's notice. Without one, no invoices are issued. */
    seller: seller.optional(),
    /** ISO country codes. Empty in a shop that sells only downloads. */
    shipsTo: z.array(country).superRefine(noRepeats),
    /** Kinds of address that the carrier cannot reach, under Checkout v2's names. */
    restrictions: z.array(z.enum(['RestrictPOBoxes', 'RestrictPackstations'])).optional(),
    /** The first is the default. */
    delivery: z.tuple([deliveryOption], deliveryOption).superRefine(noRepeatedIds),
    giftWraps: z.array(giftWrap).max(10, 'can have ten at most').superRefine(noRepeatedIds),
    /** What every flow asks the buyer besides. */
    checkoutFields: z.array(checkoutField).superRefine(noRepeatedIds).optional(),
    tax: taxTable,
  })
  .superRefine(({ shipsTo, tax }, context) => {
    shipsTo.forEach((code, index) => {
      if (!isCountry(code) || hasRateThroughout(code, tax)) return;
      report(context, ['shipsTo', index], `tax.percent has no rate for ${code}`);
    });
  });

/** What `store.config.ts` may hold. It is only checked against this, and is read as written. */
export const storeConfigSchema = z.strictObject({
  name: text,
  /** Where buyers can write to. Mail is sent from here unless `MAIL_FROM` says otherwise. */
  email,
  /** Where the merchant is told of what. Left out, that is at `email`, and of every kind. */
  merchantMail: z
    .strictObject({ to: email.optional(), kinds: z.array(z.enum(alertKinds)).optional() })
    .optional(),
  /** A customer earns a point for each `earnedPer` paid for goods. Redeemed, it takes off `worth`. */
  points: z.strictObject({ earnedPer: amount(1), worth: amount(1) }),
  /** For how long after ordering a buyer can cancel. Without it, they cannot. */
  cancelWithinMinutes: whole(1, 'a whole number of minutes').optional(),
  /** For how long after a parcel was sent its buyer can ask to return it. Without it, they cannot. */
  returnWithinDays: whole(1, 'a whole number of days').max(3650, 'can be 3650 at most').optional(),
  /** The dashboard lists variants with this many left, or fewer. Without it, 5. */
  lowStock: whole(0, 'a whole number').optional(),
  /** Called from the job queue, as things happen to an order. */
  onOrder: orderHooks.optional(),
  /** Only the one that `AMAZON_PAY_REGION` names is needed. */
  regions: z.partialRecord(z.enum(regionNames), regionConfig),
});

export type StoreConfig = z.infer<typeof storeConfigSchema>;
export type RegionConfig = z.infer<typeof regionConfig>;
export type TaxTable = z.infer<typeof taxTable>;

export const BUILT_IN_CLASSES = ['standard', 'none'];

const NO_CLASS_NAME = 'must be named in lower-case letters, digits and hyphens';
const NO_TAX_REGION = 'is not the ISO code of a country or subdivision, such as DE or US-WA';
const countryNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

function isCountry(code: string): boolean {
  if (!/^[A-Z]{2}$/.test(code) || !countryNames.of(code)) return false;
  // Intl has a name for `UK` too, but Amazon's addresses say `GB`.
  return new Intl.Locale('en', { region: code }).region === code;
}

function isTaxRegion(code: string): boolean {
  if (Object.hasOwn(territories, code)) return true;
  const [, country = '', part] = /^(..)(?:-([A-Z0-9]{1,3}))?$/.exec(code) ?? [];
  const known = subdivisions[country];
  return isCountry(country) && (!part || !known || part in known);
}

/** Where the shop does not know a country's subdivisions, buyers choose among those with a rate. */
function hasRateThroughout(country: string, { percent }: TaxTable): boolean {
  if (country in percent) return true;
  const known = subdivisions[country];
  return known
    ? Object.keys(known).every((part) => `${country}-${part}` in percent)
    : Object.keys(percent).some((code) => code.startsWith(`${country}-`));
}

function noRepeats(values: string[], context: z.RefinementCtx, ...field: string[]): void {
  values.forEach((value, index) => {
    if (values.indexOf(value) < index) report(context, [index, ...field], `repeats ${value}`);
  });
}

function noRepeatedIds(options: { id: string }[], context: z.RefinementCtx): void {
  const ids = options.map(({ id }) => id);
  noRepeats(ids, context, 'id');
}

function report(context: z.RefinementCtx, path: PropertyKey[], message: string): void {
  context.addIssue({ code: 'custom', path, message });
}
