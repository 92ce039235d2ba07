import type { Label } from '@/db/schema/shapes/payment';
import { translator } from '@/lib/i18n';
import { store } from '@/store.config';

/** The words for one of Amazon's mails to the buyer. */
export function labelFor(
  orderNumber: string,
  about: 'order' | 'subscription' | 'payment' | 'refund',
): Label {
  const storeName = store.name;
  const note = translator('amazonNotes')(about, { storeName, orderNumber });
  return { storeName, orderNumber, note };
}
