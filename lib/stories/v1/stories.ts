import { store } from '@/store.config';
import { answerAtOnce, type Need, type Story } from '../story';

export const inEurope: Need = {
  isMet: ({ region }) => region === 'de' || region === 'uk',
  env: { AMAZON_PAY_REGION: store.regions.uk ? 'uk' : 'de' },
};

export const stories: Story[] = [
  { id: 'widgets', chapter: 'flows', flow: 'widgets', plot: ['authorized'] },
  { id: 'guest', chapter: 'flows', flow: 'widgets', asGuest: true, plot: ['guest', 'authorized'] },
  {
    id: 'hard-decline',
    chapter: 'declines',
    flow: 'widgets',
    cards: ['3434', '1111'],
    needs: [answerAtOnce],
    plot: ['hard-decline', 'authorized'],
  },
  {
    id: 'soft-decline',
    chapter: 'declines',
    flow: 'widgets',
    cards: ['7373'],
    needs: [answerAtOnce],
    plot: ['soft-decline', 'authorized'],
  },
  {
    id: 'challenge',
    chapter: 'declines',
    flow: 'widgets',
    cards: ['8320', '3220'],
    needs: [inEurope],
    plot: ['failed-challenge', 'authorized'],
  },
];
