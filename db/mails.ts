import { count, desc, eq } from 'drizzle-orm';
import { db, transaction } from './connection';
import { preparedWrite } from './prepared';
import { only } from './rows';
import { mails } from './schema/mails';

export type Mail = typeof mails.$inferSelect;

const addMail = preparedWrite((tx, mail: typeof mails.$inferInsert) =>
  tx.insert(mails).values(mail).onConflictDoNothing().returning(),
);

/** Saves the mail unless its key has one already, and gives the one that counts. */
export async function saveMail(mail: typeof mails.$inferInsert): Promise<Mail> {
  const [saved] = await addMail(mail);
  return saved ?? only(await db().select().from(mails).where(eq(mails.key, mail.key)));
}

export async function markMailSent(id: number, sentAt: Date): Promise<void> {
  await transaction((tx) => tx.update(mails).set({ sentAt }).where(eq(mails.id, id)));
}

/** Newest first. */
export async function listMails(limit: number, offset = 0): Promise<Mail[]> {
  return db().select().from(mails).orderBy(desc(mails.id)).limit(limit).offset(offset);
}

export async function countMails(): Promise<number> {
  return only(await db().select({ total: count() }).from(mails)).total;
}

export async function findMail(id: number): Promise<Mail | null> {
  const [mail] = await db().select().from(mails).where(eq(mails.id, id));
  return mail ?? null;
}
