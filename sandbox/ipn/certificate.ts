import { createPublicKey, sign, X509Certificate } from 'node:crypto';
import { Hono } from 'hono';
import { createKeyPair, randomHex } from '../merchant';
import type { Sandbox } from '../sandbox';

/** The key that signs notifications, with its certificate. Made when first needed. */
export function signingIdentity({ store }: Sandbox) {
  return store.remember('signingIdentity', () => {
    const { privateKey } = createKeyPair();
    const fileName = `SimpleNotificationService-${randomHex(32)}.pem`;
    return { privateKey, fileName, certificate: selfSignedCertificate(privateKey) };
  });
}

export function certificateRoutes(sandbox: Sandbox): Hono {
  return new Hono().get('/:file{SimpleNotificationService-[0-9a-f]+\\.pem}', (c) => {
    const { fileName, certificate } = signingIdentity(sandbox);
    return c.req.param('file') === fileName ? c.text(certificate) : c.notFound();
  });
}

const TAG = {
  integer: 0x02,
  bitString: 0x03,
  null: 0x05,
  objectId: 0x06,
  utf8String: 0x0c,
  utcTime: 0x17,
  generalizedTime: 0x18,
  sequence: 0x30,
  set: 0x31,
};
const COMMON_NAME = Buffer.from('550403', 'hex');
const SHA256_WITH_RSA = Buffer.from('2a864886f70d01010b', 'hex');

/** Node reads X.509 but cannot write it, so this spells out a minimal certificate (RFC 5280). */
export function selfSignedCertificate(privateKey: string): string {
  const algorithm = der('sequence', der('objectId', SHA256_WITH_RSA), der('null'));
  const commonName = [der('objectId', COMMON_NAME), der('utf8String', 'sns.amazonaws.com')];
  const name = der('sequence', der('set', der('sequence', ...commonName)));
  const serialNumber = der('integer', Buffer.of(1));
  const validity = der(
    'sequence',
    der('utcTime', '200101000000Z'),
    der('generalizedTime', '99991231235959Z'),
  );
  const publicKey = createPublicKey(privateKey).export({ type: 'spki', format: 'der' });
  const body = der('sequence', serialNumber, algorithm, name, validity, name, publicKey);
  const signature = der('bitString', Buffer.of(0), sign('sha256', body, privateKey));
  return new X509Certificate(der('sequence', body, algorithm, signature)).toString();
}

function der(tag: keyof typeof TAG, ...parts: (Buffer | string)[]): Buffer {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.of(TAG[tag], ...lengthBytes(content.length)), content]);
}

function lengthBytes(length: number): number[] {
  if (length < 0x80) return [length];
  return length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
}
