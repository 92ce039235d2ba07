import { headingKey } from '@/lib/csv/read';
import type { Known } from '../known';
import type { ProductSheet } from '../product-sheet';
import type { Row } from '../rows';

export type Source = 'simple' | 'shopify' | 'shopify-inventory' | 'woocommerce';

/** The headings that each field goes by. */
export type Headings = Record<string, string[]>;

/** One program's way of writing a catalogue. */
export interface Format {
  source: Source;
  /** `hasAny` tells whether the file has one of these headings, in any spelling. */
  recognises(hasAny: (...headings: string[]) => boolean): boolean;
  headings: Headings;
  /** Read only where the file has no other column for the field. */
  fallbacks?: Headings;
  /** The field of a heading that no list can hold, such as `Attribute 7 name`. */
  fieldOf?(heading: string, all: string[]): string | undefined;
  /** Rewrites the rows in our own columns and words. */
  translate?(sheet: ProductSheet, rows: Row[], known: Known): Row[];
}

export function fieldsByKey(headings: Headings): Map<string, string> {
  return new Map(
    Object.entries(headings).flatMap(([field, names]) =>
      names.map((name) => [headingKey(name), field] as const),
    ),
  );
}
