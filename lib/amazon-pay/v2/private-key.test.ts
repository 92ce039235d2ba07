import { generateKeyPairSync, type KeyObject } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readPrivateKey } from './private-key';

const pemOf = (key: KeyObject, options = {}) =>
  key.export({ type: 'pkcs8', format: 'pem', ...options }).toString();
const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const pem = pemOf(privateKey);
const lines = pem.trim().split('\n');

const folder = mkdtempSync(join(tmpdir(), 'key-'));
const file = join(folder, 'Amazon Pay.pem');
writeFileSync(file, `\uFEFF${pem}`);
afterAll(() => rmSync(folder, { recursive: true }));

test.each(
  Object.entries({
    'as it is': pem,
    'in the older RSA form': pemOf(privateKey, { type: 'pkcs1' }),
    'in quotes, escaped': JSON.stringify(pem),
    'escaped twice': JSON.stringify(JSON.stringify(lines.join('\r\n'))),
    'with Windows line ends': lines.join('\r\n'),
    indented: lines.join('\n    '),
    'with spaces for line breaks': `'${lines.join(' ')}'`,
    'with no breaks at all': lines.join(''),
    'after its public key': pemOf(publicKey, { type: 'spki' }) + pem,
    'as a path': file,
    'as a quoted path': ` "${file}" `,
  }),
)('reads a key pasted %s', (_, pasted) => {
  expect(readPrivateKey(pasted).equals(privateKey)).toBe(true);
});

test.each(
  Object.entries({
    'is empty': '""',
    'found a public key': pemOf(publicKey, { type: 'spki' }),
    'has a passphrase': pemOf(privateKey, { cipher: 'aes-128-cbc', passphrase: 'example' }),
    'OpenSSH format': pem.replaceAll('PRIVATE', 'OPENSSH PRIVATE'),
    'has no END line': lines[0]!,
    'lacks its BEGIN and END': lines.slice(1, -1).join('\n'),
    'is damaged': lines.toSpliced(3, 2).join('\n'),
    'needs RSA': pemOf(generateKeyPairSync('ed25519').privateKey),
    'has 1024 bits': pemOf(generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey),
    ENOENT: lines[5]!,
    'leads to a folder': folder,
  }),
)('says "%s", and does not quote the key', (cause, pasted) => {
  expect(() => readPrivateKey(pasted)).toThrow(cause);
  expect(() => readPrivateKey(pasted)).not.toThrow(lines[5]);
});
