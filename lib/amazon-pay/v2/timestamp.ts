import { z } from 'zod';

const COMPACT = /^(\d{4})(\d{2})(\d{2})T(\d{2})(\d{2})(\d{2})Z$/;
const isoTimestamp = z.iso.datetime({ offset: true });

/** Writes Checkout v2's compact form, such as `20230829T102316Z`. */
export function formatTimestamp(date: Date): string {
  return date.toISOString().replace(/[-:]|\.\d+/g, '');
}

/** Reads the compact form, which `Date.parse` cannot, and ISO 8601 too. Throws on anything else. */
export function parseTimestamp(text: string): Date {
  const iso = text.replace(COMPACT, '$1-$2-$3T$4:$5:$6Z');
  if (!isoTimestamp.safeParse(iso).success) throw new RangeError(`"${text}" is not a timestamp.`);
  return new Date(iso);
}
