import { readTime } from '../time';

/** Writes Checkout v2's compact form, such as `20230829T102316Z`. */
export function formatTimestamp(date: Date): string {
  return date.toISOString().replace(/[-:]|\.\d+/g, '');
}

/** Like `readTime`, for text that must be a time. */
export function parseTimestamp(text: string): Date {
  const date = readTime(text);
  if (!date) throw new RangeError(`"${text}" is not a timestamp.`);
  return date;
}
