import { createPrivateKey, type KeyObject } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';

const MAX_FILE_BYTES = 64 * 1024;

/**
 * Reads the RSA key from Seller Central as people paste it: in quotes, with `\n` for its line
 * breaks, with Windows line ends, on one line, or as the path of the file. An error names the
 * cause and never quotes the value.
 */
export function readPrivateKey(pasted: string): KeyObject {
  const value = pasted
    .trim()
    .replace(/^(["'`])([\s\S]*)\1$/, '$2')
    .trim();
  if (!value) throw new Error('The private key is empty.');

  const key = parsePem(value.includes('-----') ? value : readKeyFile(value));
  if (key.asymmetricKeyType !== 'rsa') {
    throw new Error(`The private key is of type ${key.asymmetricKeyType}. Amazon Pay needs RSA.`);
  }
  const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
  if (bits < 2048) throw new Error(`The private key has ${bits} bits. Amazon Pay needs 2048.`);
  return key;
}

function readKeyFile(path: string): string {
  if (/^MII[\w+/=\s\\]{200}/.test(path)) {
    throw new Error('The private key lacks its BEGIN and END lines. Paste the whole file.');
  }
  try {
    const file = statSync(path);
    if (file.isFile() && file.size <= MAX_FILE_BYTES) return readFileSync(path, 'utf8');
  } catch (error) {
    // Only the code is passed on: the error itself quotes the value, which may be a mangled key.
    const code = error instanceof Error && 'code' in error ? String(error.code) : 'unknown';
    throw new Error(`The private key is neither PEM text nor a file that can be read (${code}).`);
  }
  throw new Error('The path of the private key leads to a folder, or to a file too large for one.');
}

function parsePem(text: string): KeyObject {
  const labels = [...text.matchAll(/-----BEGIN ([A-Z ]+)-----/g)].map((match) => match[1] ?? '');
  const label = labels.find((name) => name.endsWith('PRIVATE KEY'));
  if (!label) {
    const found = labels[0] ? `a ${labels[0].toLowerCase()}` : 'text with no BEGIN line';
    throw new Error(`Expected the private key, but found ${found}.`);
  }
  if (/BEGIN ENCRYPTED|Proc-Type:/.test(text)) {
    throw new Error('The private key has a passphrase. Remove it with `openssl pkey`.');
  }
  if (label.startsWith('OPENSSH')) {
    throw new Error('The private key is in OpenSSH format. Convert it: `ssh-keygen -p -m PEM`.');
  }

  const [begin, end] = [`-----BEGIN ${label}-----`, `-----END ${label}-----`];
  if (!text.includes(end)) {
    throw new Error('The private key has no END line. In a .env file, put it in double quotes.');
  }
  const base64 = text
    .slice(text.indexOf(begin) + begin.length, text.indexOf(end))
    .replace(/\\+[nr]|\s/g, '');
  try {
    return createPrivateKey([begin, ...(base64.match(/.{1,64}/g) ?? []), end].join('\n'));
  } catch (cause) {
    throw new Error('The private key is damaged. Copy it again from its file.', { cause });
  }
}
