import type { Currency } from '@/lib/regions';
import { boolean, index, integer, serial, table, text, time } from './columns';
import type { PermissionState } from './shapes/payment';

/** Every backup is given a row here, so a shop knows that it runs on one, however it got there. */
export const restores = table('restores', {
  id: serial(),
  /** The database that the backup took the place of, which may know of later orders. */
  replacedFile: text(),
  /** Until this is set, the shop takes no request and runs no job. */
  caughtUpAt: time(),
  /** Goes into the invoice numbers from here on, as the next ones may have been given out. */
  invoiceMark: text(),
});

/** Payments that Amazon holds and the shop has no order for. */
export const strays = table(
  'strays',
  {
    id: serial(),
    amazonId: text().notNull(),
    orderNumber: text().unique(),
    state: text().$type<PermissionState>().notNull(),
    currency: text().$type<Currency>().notNull(),
    total: integer(),
    /** As far as the protocol shows it. */
    captured: integer().notNull(),
    foundAt: time().notNull(),
    handled: boolean().notNull().default(false),
  },
  (t) => [index('strays_amazon').on(t.amazonId)],
);
