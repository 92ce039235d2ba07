import { ways } from '@/lib/payments/ways';
import type { Attempts } from './attempts';
import type { Checkouts } from './belongings';

/** What a way to pay adds to the lists of routes.ts. It is `e2e/WAY/access.ts`. */
export interface Access {
  openRoutes: string[];
  guardedRoutes: Record<string, Attempts>;
  /** These may answer an id that is not the visitor's with the page that a new checkout begins on. */
  startingPages?: string[];
  checkouts?: Checkouts;
}

export const accesses: Access[] = await Promise.all(
  ways.map(async ({ id }) => (await import(`../../${id}/access.ts`)).access),
);
