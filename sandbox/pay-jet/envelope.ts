import { Blowfish } from 'egoroof-blowfish';
import { BadParameter } from './codes';

/** Fields on their way out. One without a value is left out. */
export type Pairs = Record<string, string | number | null | undefined>;

const BLOCK = 8;

/** Setting up a key takes milliseconds. */
const ciphers = new Map<string, Blowfish>();

function cipherFor(password: string): Blowfish {
  let cipher = ciphers.get(password);
  if (!cipher) {
    cipher = new Blowfish(password, Blowfish.MODE.ECB, Blowfish.PADDING.NULL);
    ciphers.set(password, cipher);
  }
  return cipher;
}

/** Nothing is escaped, so `&` becomes `+`, and what ISO-8859-1 lacks becomes `?`. */
export function joinPairs(pairs: Pairs): string {
  return Object.entries(pairs)
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([key, value]) => `${key}=${String(value).replaceAll('&', '+')}`)
    .join('&')
    .replace(/[^ -~\u00a0-\u00ff]/gu, '?');
}

export function splitPairs(text: string): [string, string][] {
  return text.split('&').map((pair) => {
    const at = pair.indexOf('=');
    if (at > 0) return [pair.slice(0, at), pair.slice(at + 1)];
    const advice = 'Check the encryption password and Len, and that no value holds an ampersand.';
    throw new BadParameter('Data', 'badly formatted', advice);
  });
}

/** Gives `Len=…&Data=…`. */
export function seal(password: string, text: string, padding: '\0' | ' ' = '\0'): string {
  const padded = text.padEnd(Math.ceil(text.length / BLOCK) * BLOCK, padding);
  const data = Buffer.from(cipherFor(password).encode(Buffer.from(padded, 'latin1')));
  return `Len=${text.length}&Data=${data.toString('hex').toUpperCase()}`;
}

export function unseal(password: string, len: string, data: string): string {
  if (!/^\d{1,6}$/.test(len)) throw new BadParameter('Len', 'badly formatted');
  if (!/^[\da-f]+$/i.test(data) || data.length % (2 * BLOCK) !== 0) {
    throw new BadParameter('Data', 'badly formatted', 'It must be whole Blowfish blocks in hex.');
  }
  const plain = Buffer.alloc(data.length / 2);
  const padding = plain.length - Number(len);
  // One known client adds a whole block after its zeros.
  if (padding < 0 || padding > 2 * BLOCK) {
    throw new BadParameter('Len', 'invalid', 'It counts the bytes before padding.');
  }
  // The library strips zeros, but only Len may say where the text ends.
  plain.set(cipherFor(password).decode(Buffer.from(data, 'hex'), Blowfish.TYPE.UINT8_ARRAY));
  return plain.toString('latin1', 0, Number(len));
}
