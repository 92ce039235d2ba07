import { transaction } from '@/db/connection';
import { entries } from '@/db/schema/books';
import { permissions } from '@/db/schema/payments';
import { changeSettings } from './database';

// Another environment is played by relabelling the payments, since its own hosts are Amazon's.
export const relabel = (environment) =>
  transaction(async (tx) => {
    for (const table of [permissions, entries]) await tx.update(table).set({ environment });
  });

/** Each takes the shop there, and gives the way back. */
export const otherPlaces = [
  ['region', async () => changeSettings({ AMAZON_PAY_REGION: 'de' })],
  ['environment', () => relabel('sandbox').then(() => () => relabel('local'))],
];
