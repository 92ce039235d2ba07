import { index, serial, table, text, time } from './columns';
import { orders } from './orders';
import type { AlertKind } from './shapes/kinds';

/** What the merchant is to be told by mail. */
export const alerts = table(
  'alerts',
  {
    id: serial(),
    kind: text().$type<AlertKind>().notNull(),
    /** For a cause that is looked for again and again, so that it is told once. */
    key: text().unique(),
    orderId: text().references(() => orders.id),
    title: text().notNull(),
    text: text().notNull(),
    at: time().notNull(),
    /** Names the mail that tells of it. Those of one digest share it. */
    mailKey: text(),
  },
  (t) => [index('alerts_mail').on(t.mailKey, t.kind), index('alerts_at').on(t.at)],
);
