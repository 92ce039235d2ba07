export const benchmarks = {
  feed: async () => (await import('./feed')).benchFeeds(),
};
