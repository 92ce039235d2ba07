import { Blowfish } from 'egoroof-blowfish';

// Every message is `Len` and `Data`: pairs joined by `&` with no escaping, in ISO-8859-1, under Blowfish.

export type PayJetFields = Record<string, string | number | undefined>;

/** Printable ISO-8859-1, without the two marks that would make another field. */
const CARRIED = /^(?:(?![&=])[ -~\xA0-\xFF])*$/;

export function fitsPayJetField(value: string): boolean {
  return CARRIED.test(value);
}

/** Leaves out what is empty. Throws for a value that the envelope cannot carry. */
export function joinPayJetFields(fields: PayJetFields): string {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined && value !== '')
    .map(([name, value]) => {
      if (fitsPayJetField(String(value))) return `${name}=${value}`;
      throw new RangeError(`${name} holds a character that Pay-Jet cannot carry.`);
    })
    .join('&');
}

/** By names in lower case, since they come in any. Of a name that comes twice, the first counts. */
export function splitPayJetFields(text: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (const pair of text.split('&')) {
    const at = pair.indexOf('=');
    const name = pair.slice(0, at).toLowerCase();
    if (at > 0 && !fields.has(name)) fields.set(name, pair.slice(at + 1));
  }
  return fields;
}

export function sealPayJetEnvelope(text: string, password: string) {
  const data = cipherFor(password).encode(Buffer.from(text, 'latin1'));
  return { Len: String(text.length), Data: Buffer.from(data).toString('hex') };
}

/** The plain text of a body or a query, or null if that is no envelope. */
export function openPayJetEnvelope(form: string, password: string): string | null {
  const fields = splitPayJetFields(form.trim());
  const [len = '', data = ''] = [fields.get('len'), fields.get('data')];
  const isWhole = /^[\da-f]+$/i.test(data) && data.length % 16 === 0;
  if (!isWhole || !/^\d+$/.test(len) || Number(len) > data.length / 2) return null;

  const bytes = cipherFor(password).decode(Buffer.from(data, 'hex'), Blowfish.TYPE.UINT8_ARRAY);
  // Senders pad in three different ways, so only `Len` says where the text ends.
  return Buffer.concat([bytes], Number(len)).toString('latin1');
}

let last: { password: string; cipher: Blowfish } | undefined;

/** Setting up a key takes some milliseconds, so the last one is kept. */
function cipherFor(password: string): Blowfish {
  if (last?.password !== password) {
    const key = Buffer.from(password, 'latin1');
    last = { password, cipher: new Blowfish(key, Blowfish.MODE.ECB, Blowfish.PADDING.NULL) };
  }
  return last.cipher;
}
