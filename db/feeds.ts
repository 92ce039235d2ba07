import { desc } from 'drizzle-orm';
import { db } from './connection';
import { feeds } from './schema/payments';

export type Feed = typeof feeds.$inferSelect;

export async function listFeeds(limit: number): Promise<Feed[]> {
  return db().select().from(feeds).orderBy(desc(feeds.id)).limit(limit);
}
