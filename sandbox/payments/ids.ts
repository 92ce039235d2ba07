import { randomInt } from 'node:crypto';
import { REGIONS } from '../regions';
import type { Sandbox } from '../sandbox';
import { charges, permissions, refunds, type Permission } from './records';

export function newPermissionId(sandbox: Sandbox, kind: Permission['kind']): string {
  const prefix = (kind === 'order' ? 'S' : 'C') + REGIONS[sandbox.config.region].idDigits;
  const id = `${prefix}-${randomDigits(7)}-${randomDigits(7)}`;
  return permissions.find(sandbox, id) ? newPermissionId(sandbox, kind) : id;
}

/** An order's id, then `-C` for a charge or `-R` for a refund, then six digits. */
export function newTransactionId(sandbox: Sandbox, orderId: string, letter: 'C' | 'R'): string {
  const id = `${orderId}-${letter}${randomDigits(6)}`;
  const taken = (letter === 'C' ? charges : refunds).find(sandbox, id);
  return taken ? newTransactionId(sandbox, orderId, letter) : id;
}

export function randomDigits(length: number): string {
  return String(randomInt(10 ** length)).padStart(length, '0');
}
