import {
  deleteAlertsBefore,
  deleteCheckoutsBefore,
  deleteExchangesBefore,
  deleteJobsDoneBefore,
  deleteNotificationsBefore,
  deleteWireNotesBefore,
} from '@/db/retention';
import { deleteAbandonedCarts } from './cart/cart';
import { DAY, fromNow } from './clock';
import { settings } from './settings';

/**
 * Deletes a batch of each thing that has had its day, and says whether there was any. Orders, the
 * ledger and the journal stay. So does the outbox, whose keys are what sends each mail once.
 */
export async function deleteOldRows(): Promise<boolean> {
  const daysAgo = (days: number) => fromNow(-days * DAY);
  const { wireLogDays } = settings();
  const deleted = [
    await deleteExchangesBefore(daysAgo(wireLogDays)),
    await deleteNotificationsBefore(daysAgo(wireLogDays)),
    await deleteWireNotesBefore(daysAgo(wireLogDays)),
    await deleteJobsDoneBefore(daysAgo(30)),
    await deleteAlertsBefore(daysAgo(30)),
    await deleteCheckoutsBefore(daysAgo(30)),
    await deleteAbandonedCarts(),
  ];
  return deleted.some((count) => count > 0);
}
