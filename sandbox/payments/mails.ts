import { randomUUID } from 'node:crypto';
import { isoTime } from '../clock';
import { describeMoney } from '../money';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import type { Permission } from './records';

/** A mail that Amazon would have sent the buyer. Nothing is really sent. */
export interface Mail {
  id: string;
  at: string;
  to: string;
  subject: string;
  text: string;
  permissionId: string;
}

export const mails = new Table<Mail>('mails');

const MAX_KEPT = 1000;

/** Shows which of the merchant's fields reach the buyer. */
export function mailBuyer(
  sandbox: Sandbox,
  permission: Permission,
  subject: string,
  about?: { amount: number; note?: string },
): void {
  const amount = about?.amount ?? permission.total;
  const fields = {
    Store: permission.storeName,
    "Seller's reference": permission.sellerOrderId,
    "Amazon's reference": permission.id,
    Amount: amount && describeMoney({ amount, currency: permission.currency }),
    'Note from the seller': about ? about.note : permission.sellerNote,
  };
  const lines = Object.entries(fields).filter(([, value]) => value);
  mails.save(sandbox, {
    id: randomUUID(),
    at: isoTime(sandbox.clock.now()),
    to: permission.buyer.email,
    subject,
    text: lines.map(([label, value]) => `${label}: ${value}`).join('\n'),
    permissionId: permission.id,
  });
  mails.trim(sandbox, MAX_KEPT);
}
