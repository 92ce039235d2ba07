import { eq, lte, sql } from 'drizzle-orm';
import { transaction } from './connection';
import { preparedRead } from './prepared';
import { buckets } from './schema/work';

export interface Rate {
  /** How many tokens the bucket holds. */
  burst: number;
  /** How long one token takes to come back. */
  everyMs: number;
}

/** Takes a token from the named bucket, if it has one. */
export async function takeToken(key: string, { burst, everyMs }: Rate): Promise<boolean> {
  const now = Date.now();
  const start = sql`case when ${buckets.fullAt} > ${now} then ${buckets.fullAt} else ${now} end`;
  const taken = await transaction((tx) =>
    tx
      .insert(buckets)
      .values({ key, fullAt: now + everyMs })
      .onConflictDoUpdate({
        target: buckets.key,
        set: { fullAt: sql`${start} + ${everyMs}` },
        setWhere: lte(buckets.fullAt, now + (burst - 1) * everyMs),
      })
      .returning({ key: buckets.key }),
  );
  return taken.length > 0;
}

const bucketByKey = preparedRead((database, { key }: { key: string }) =>
  database.select().from(buckets).where(eq(buckets.key, key)),
);

/** How many milliseconds until the bucket has a token. It only reads. */
export async function timeToToken(key: string, { burst, everyMs }: Rate): Promise<number> {
  const [bucket] = await bucketByKey({ key });
  return bucket ? Math.max(bucket.fullAt - (burst - 1) * everyMs - Date.now(), 0) : 0;
}

/** Puts back a token that was taken. */
export async function returnToken(key: string, { everyMs }: Rate): Promise<void> {
  await transaction((tx) =>
    tx
      .update(buckets)
      .set({ fullAt: sql`${buckets.fullAt} - ${everyMs}` })
      .where(eq(buckets.key, key)),
  );
}

/** A full bucket is the same as none, so its row can go. */
export async function deleteFullBuckets(): Promise<void> {
  await transaction((tx) => tx.delete(buckets).where(lte(buckets.fullAt, Date.now())));
}
