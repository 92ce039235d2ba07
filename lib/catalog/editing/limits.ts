export const MEGABYTE = 1024 * 1024;

/** `docs/catalog.md` states the main ones. */
export const limits = {
  importBytes: 20 * MEGABYTE,
  importRows: 50_000,
  imageBytes: 20 * MEGABYTE,
  imageMegapixels: 60,
  /** For copying one picture from another host. */
  copySeconds: 20,
  downloadBytes: 20 * MEGABYTE,
  options: 3,
  variants: 250,
  images: 50,
  tags: 250,
  /** In characters: a title, handle, category, vendor, tag, option or label. */
  name: 255,
  description: 20_000,
  /** In minor units. */
  price: 100_000_000,
  stock: 1_000_000_000,
  trialDays: 365,
} as const;

export function tooLargeMessage(what: string, bytes: number): string {
  return `${what} can be at most ${bytes / MEGABYTE} MB.`;
}
