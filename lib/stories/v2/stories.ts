import type { Story } from '../story';

export const stories: Story[] = [
  { id: 'redirect', chapter: 'flows', flow: 'redirect', plot: ['authorized'] },
  { id: 'buy-now', chapter: 'flows', flow: 'buy-now', plot: ['authorized'] },
  {
    id: 'declined-session',
    chapter: 'declines',
    flow: 'redirect',
    cards: ['3434', '1111'],
    plot: ['hard-decline', 'abandoned', 'authorized'],
  },
];
