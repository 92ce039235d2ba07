import { table, text, time } from './columns';

export const adminSessions = table('admin_sessions', {
  /** A keyed hash of the cookie's secret, so that a copy of the database opens no session. */
  hash: text().primaryKey(),
  expiresAt: time().notNull(),
});
