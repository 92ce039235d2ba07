import { createHmac } from 'node:crypto';

/** Over the values joined by `*`. One that is absent is empty, and keeps its place. */
export function payJetMac(values: (string | number | null | undefined)[], password: string) {
  const message = Buffer.from(values.join('*'), 'latin1');
  return createHmac('sha256', password).update(message).digest('hex').toUpperCase();
}
