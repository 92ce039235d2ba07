import { fail, type Result } from '@/lib/result';

export const encodings = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'shift_jis',
  'macintosh',
] as const;
export type Encoding = (typeof encodings)[number];

const NOT_WESTERN = [
  /[^\0-\x7fÀ-ÏÑ-ÖØ-Üß-ïñ-öø-üŒœ€£¥©®™°±²½¼¾×·«»¿¡‘’“”„–—…•\xa0]/,
  /[^\0-\x7f]{4}/,
  // What UTF-8, DOS and old Mac files look like when they are read as Windows-1252.
  /[ÂÃ][^\0-\x7f]|â€|\p{L}[„“”‘•]\p{L}|\p{Ll}[À-Ü]/u,
];
const KANA = /[ぁ-ゖァ-ヺ]{2}/;
const KANJI_OUTSIDE_A_WORD = /(?<![a-z\P{ASCII}])\p{Script=Han}+(?![a-z\P{ASCII}])/u;

/** Turns a file into text. Its encoding is the one it marks, or the only one it makes sense in. */
export function decodeFile(
  bytes: Buffer,
  chosen?: Encoding,
): Result<{ text: string; encoding: Encoding }> {
  if (['504b0304', 'd0cf11e0'].includes(bytes.toString('hex', 0, 4))) {
    return fail('invalid', 'not-csv', 'This is a workbook or an archive. Save it as CSV first.');
  }
  const encoding = markedEncoding(bytes) ?? chosen ?? evidentEncoding(bytes);
  if (!encoding) return ambiguous(bytes);

  const text = decode(bytes, encoding);
  if (text === null || text.includes('\0')) {
    const message = `The file is not text in ${encoding}. Save it as CSV UTF-8.`;
    return fail('invalid', 'wrong-encoding', message);
  }
  return { ok: true, text, encoding };
}

function markedEncoding(bytes: Buffer): Encoding | null {
  const start = bytes.toString('hex', 0, 4);
  if (start.startsWith('efbbbf')) return 'utf-8';
  // Without a byte-order mark, UTF-16 still shows: a Latin letter has a zero byte.
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00)/.test(start)) return 'utf-16be';
  return null;
}

function evidentEncoding(bytes: Buffer): Encoding | null {
  if (decode(bytes, 'utf-8') !== null) return 'utf-8';
  const japanese = decode(bytes, 'shift_jis') ?? '';
  if (KANA.test(japanese)) return 'shift_jis';
  const western = decode(bytes, 'windows-1252') ?? '';
  const isWestern = !NOT_WESTERN.some((pattern) => pattern.test(western));
  return isWestern && !KANJI_OUTSIDE_A_WORD.test(japanese) ? 'windows-1252' : null;
}

function ambiguous(bytes: Buffer) {
  const at = Buffer.byteLength(bytes.toString().split('\ufffd', 1).join());
  const line = bytes.toString('latin1', 0, at).split('\n').length;
  const sample = bytes.subarray(Math.max(at - 8, 0), at + 16);
  const readAs = (encoding: Encoding) =>
    JSON.stringify(new TextDecoder(encoding).decode(sample, { stream: true }));
  return fail(
    'invalid',
    'ambiguous-encoding',
    `The file is not UTF-8, and does not say what it is. Line ${line} has ` +
      `${readAs('windows-1252')} in windows-1252, or ${readAs('shift_jis')} in shift_jis. ` +
      'Choose the encoding, or save the file as CSV UTF-8.',
  );
}

function decode(bytes: Buffer, encoding: Encoding): string | null {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Unless it streams, Node reads Windows-1252 as Latin-1, which has no euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}
