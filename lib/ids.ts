import { createHash, randomInt, timingSafeEqual } from 'node:crypto';

const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';

/** Five random bits a character, without the letters that read like digits. */
export function randomId(length = 26): string {
  // Unlike `randomBytes`, this draws on a store that Node fills ahead.
  return spell(Uint8Array.from({ length }, () => randomInt(ALPHABET.length)));
}

/** Twenty characters like those of `randomId`, and always the same for the same seed. */
export function derivedId(seed: string): string {
  return spell(createHash('sha256').update(seed).digest().subarray(0, 20));
}

function spell(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => ALPHABET[byte % ALPHABET.length]).join('');
}

/** Compares a secret in constant time. */
export function isSameSecret(given: string, expected: string): boolean {
  const digest = (text: string) => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}
