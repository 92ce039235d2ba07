import { insertAlert, type Alert } from '@/db/alerts';
import type { AlertKind } from '@/db/schema/shapes/kinds';
import { now } from '@/lib/clock';
import { store } from '@/store.config';

type News = Pick<Alert, 'title' | 'text'> & Partial<Pick<Alert, 'orderId' | 'key'>>;

/** Has the merchant mailed, if they want this kind. Call it in the transaction of its cause. */
export async function alertMerchant(kind: AlertKind, news: News): Promise<void> {
  if (isWanted(kind)) await insertAlert({ ...news, kind, at: now() });
}

export function isWanted(kind: AlertKind): boolean {
  return store.merchantMail?.kinds?.includes(kind) ?? true;
}
