import { index, json, serial, table, text, time } from './columns';
import { customers } from './customers';
import type { Mark, WireNote } from './shapes/wire-log';

/** The rest of the wire log: logins, prices, and the states that a reply changed. */
export const wireNotes = table(
  'wire_notes',
  {
    id: serial(),
    /** The id of a payment. Until there is an order to take it, that of a cart or a customer. */
    owner: text().notNull(),
    /** Only this customer's order can take it. */
    customerId: text().references(() => customers.id, { onDelete: 'cascade' }),
    at: time().notNull(),
    mark: json().$type<Mark>(),
    note: json().$type<WireNote>().notNull(),
  },
  (t) => [index('wire_notes_owner').on(t.owner)],
);
