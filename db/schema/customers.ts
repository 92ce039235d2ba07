import { integer, table, text, time } from './columns';

export const customers = table('customers', {
  id: text().primaryKey(),
  /** The key. Two Amazon accounts can show the same e-mail address. */
  amazonUserId: text().notNull().unique(),
  name: text(),
  email: text(),
  /** The loyalty balance of all regions and environments. `pointsOf` gives the present one's. */
  points: integer().notNull().default(0),
  createdAt: time().notNull(),
});
