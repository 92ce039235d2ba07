import type { Shopper } from '@/scripts/clients/shopper';
import type { Belongings } from './belongings';

/** What to send. Without a `path`, it goes to the route's own. */
interface Attempt {
  path?: string;
  body?: object;
}

export type Attempts = (own: Belongings, visitor: Shopper) => Attempt[] | Promise<Attempt[]>;

export const at = (ids: string[], path: string, body?: object) =>
  ids.map((id) => ({ path: path.replace('*', id), body }));
export const as = (field: string, ids: string[], rest = {}) =>
  ids.map((id) => ({ body: { [field]: id, ...rest } }));
