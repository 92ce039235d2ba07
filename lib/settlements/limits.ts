const MEGABYTES = 60;

/** `docs/payouts.md` states these. The browser reads this file too. */
export const limits = {
  megabytes: MEGABYTES,
  bytes: MEGABYTES * 1024 * 1024,
  rows: 120_000,
  settlementsPerFile: 400,
  /** In minor units. It keeps every sum exact. */
  amount: 50_000_000_000,
  /** In characters. */
  id: 100,
  description: 255,
} as const;
