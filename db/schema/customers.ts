import { table, text, time } from './columns';

export const customers = table('customers', {
  id: text().primaryKey(),
  /** The key. Two Amazon accounts can show the same e-mail address. */
  amazonUserId: text().notNull().unique(),
  name: text(),
  email: text(),
  createdAt: time().notNull(),
});
