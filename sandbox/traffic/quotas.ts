export const QUOTA_MODES = ['off', 'sandbox', 'live'] as const;
export type QuotaMode = (typeof QUOTA_MODES)[number];

interface Rate {
  burst: number;
  perSecond: number;
}

export type Quota = Record<'sandbox' | 'live', Rate>;

/** A token bucket for each call, refilled in real time. */
export class Quotas {
  private readonly buckets = new Map<string, { tokens: number; countedAt: number }>();

  constructor(public mode: QuotaMode) {}

  /** Also fills every bucket. */
  switchTo(mode: QuotaMode): void {
    this.mode = mode;
    this.buckets.clear();
  }

  admit(action: string, quota: Quota): boolean {
    if (this.mode === 'off') return true;
    const { burst, perSecond } = quota[this.mode];
    const now = Date.now();
    const bucket = this.buckets.get(action) ?? { tokens: burst, countedAt: now };
    const tokens = Math.min(burst, bucket.tokens + ((now - bucket.countedAt) / 1000) * perSecond);
    const admitted = tokens >= 1;
    this.buckets.set(action, { tokens: admitted ? tokens - 1 : tokens, countedAt: now });
    return admitted;
  }
}
