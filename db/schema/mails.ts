import { serial, table, text, time } from './columns';

/** The outbox: every mail that the shop has written, whether or not it has a way to send it. */
export const mails = table('mails', {
  id: serial(),
  /** Names the mail's cause, so that a job that runs twice mails once. */
  key: text().notNull().unique(),
  recipient: text().notNull(),
  subject: text().notNull(),
  text: text().notNull(),
  html: text().notNull(),
  createdAt: time().notNull(),
  /** When the SMTP server accepted it. */
  sentAt: time(),
});
