// What bulk work can be asked for. The browser reads this file too.

// The export has about 200 bytes a row, and must fit when it comes back.
const MEGABYTES = 20;

/** `docs/warehouse.md` states these. */
export const limits = {
  megabytes: MEGABYTES,
  bytes: MEGABYTES * 1024 * 1024,
  rows: 60_000,
  rowsPerOrder: 100,
  /** In characters. */
  orderNumber: 40,
  sku: 100,
  carrier: 60,
  trackingNumber: 100,
  reference: 100,
} as const;

export const FILE_TOO_LARGE = `The file can be at most ${limits.megabytes} MB. Split it up.`;
