import { createHash } from 'node:crypto';
import { findCategoriesForSale, findProductSlugs, readCatalogVersion } from '@/db/catalog';
import type { Localized } from '@/lib/localized';
import { settings } from '@/lib/settings';
import { singleton } from '@/lib/singleton';

/** The catalogue at one version, as one shop shows it. */
export interface Edition {
  /** Pages are cached under it, so a new key retires them all. */
  key: string;
  /** By slug. */
  productIds: Map<string, string>;
  /** By slug, in the shop's order. */
  categories: Map<string, { name: Localized; size: number }>;
  /** Most of what is for sale is the demo's. */
  isDemo: boolean;
  /** By category, filled as lists ask for them. */
  priceBands: Map<string | undefined, { id?: string; from: number; below?: number }[]>;
}

export function isDemoProduct(id: string): boolean {
  return id.startsWith('demo-');
}

/** Asks the database every time, which is how an edit shows at once in every process. */
export async function currentEdition(): Promise<Edition> {
  const version = await readCatalogVersion();
  const latest = singleton<{ version?: string; edition?: Edition }>('edition', () => ({}));
  if (latest.edition && latest.version === version) return latest.edition;

  const edition = await loadEdition(version);
  Object.assign(latest, { version, edition });
  return edition;
}

async function loadEdition(version: string): Promise<Edition> {
  const { databaseUrl, dataDir, region, appUrl, environment, checkout } = settings();
  const shown = [databaseUrl ?? dataDir, region, appUrl, environment, checkout, version];
  const products = await findProductSlugs(region);
  const categories = await findCategoriesForSale(region);
  return {
    key: createHash('sha256').update(JSON.stringify(shown)).digest('hex').slice(0, 12),
    productIds: new Map(products.map(({ slug, id }) => [slug, id])),
    categories: new Map(categories.map(({ slug, ...category }) => [slug, category])),
    isDemo: products.filter(({ id }) => isDemoProduct(id)).length > products.length / 2,
    priceBands: new Map(),
  };
}
