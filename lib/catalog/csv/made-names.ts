import { createHash } from 'node:crypto';
import { limits } from '../editing/limits';
import { toSlug } from '../editing/typed-values';

// Names that an import has to make. The same file always gives the same ones.

export function fingerprint(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 6);
}

/** One that is too long is cut, with room for a fingerprint to follow. */
export function toHandle(name: string): string {
  const slug = toSlug(name);
  return slug.length > limits.name ? toSlug(slug.slice(0, limits.name - 15)) : slug;
}

/** It starts like the file's own SKU, if there is one, and is unique by the handle and options. */
export function makeSku(handle: string, choice: string, given: string): string {
  const name = `${handle} ${choice}`;
  const start = (toSlug(given) || toSlug(name)).slice(0, 40).replace(/\p{M}/gu, '');
  return toSlug(`${start} ${fingerprint(name)}`).toUpperCase();
}
