import type { FeedJobs } from '@/lib/jobs/queue';
import type { Handlers } from '@/lib/jobs/run';
import { ways } from '@/lib/payments/ways';
import { loader } from '@/lib/payments/loader';

/** The worker's share in a way's feeds: `feeds` in its folder's `feeds.ts`. */
export interface Feeds {
  /** Takes a feed a step further, and says whether there was one. */
  tend(): Promise<boolean>;
  jobs: Partial<Handlers<keyof FeedJobs>>;
}

// Optional, since the shop may have no way with feeds.
const load = loader<{ feeds: Feeds }>(
  (id) => import(/* turbopackOptional: true */ `./${id}/feeds.ts`),
);

export function loadFeeds(): Promise<Feeds[]> {
  const withFeeds = ways.filter(({ hasFeeds }) => hasFeeds);
  return Promise.all(withFeeds.map(async ({ id }) => (await load(id)).feeds));
}
