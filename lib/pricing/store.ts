import { z } from 'zod';
import type { Region } from '@/lib/regions';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';
import { BUILT_IN_CLASSES, storeConfigSchema, type RegionConfig } from './store-config';

/** Delivery, gift wrap and tax in the shop's region. */
export function regionConfig(): RegionConfig {
  const { region } = settings();
  const config = store.regions[region];
  if (!config) throw new Error(`store.config.ts has no regions.${region}`);
  return config;
}

/** Of every region, since they share one catalogue. */
export function taxClasses(): string[] {
  const named = Object.values(store.regions).flatMap(({ tax }) => Object.keys(tax.classes ?? {}));
  return [...new Set([...BUILT_IN_CLASSES, ...named])];
}

/** Each with its path. A fault in a region that is not in use harms nobody, and is `elsewhere`. */
export function storeFaults(region: Region, config: unknown = store) {
  const schema = storeConfigSchema.refine(({ regions }) => regions[region], {
    path: ['regions', region],
    error: `is missing, and AMAZON_PAY_REGION is ${region}`,
  });
  const { error } = schema.safeParse(config, {
    error: ({ input }) => (input === undefined ? 'is missing' : undefined),
  });
  return (error?.issues ?? []).map(({ path, message }) => ({
    text: `${z.core.toDotPath(['store', ...path])}: ${message}`,
    elsewhere: path[0] === 'regions' && path.length > 1 && path[1] !== region,
  }));
}

/** Stops a start that would otherwise fail on a page, or at some buyer's quote. */
export function assertStore(region: Region): void {
  const faults = storeFaults(region).flatMap(({ text, elsewhere }) => (elsewhere ? [] : text));
  if (faults.length > 0) throw new Error(`Check store.config.ts:\n  ${faults.join('\n  ')}`);
}
