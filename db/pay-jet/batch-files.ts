import { and, count, desc, eq, gte, inArray, ne } from 'drizzle-orm';
import { db, transaction } from '../connection';
import { isUnresolved, moveCalls, waitsIn } from '../queued-calls';
import { lookupText, only } from '../rows';
import { batchFiles } from '../schema/batch-files';
import { operations } from '../schema/payments';

export type BatchFile = typeof batchFiles.$inferSelect;
export type ListedFile = Awaited<ReturnType<typeof listBatchFiles>>[number];

export async function insertBatchFile(file: BatchFile): Promise<void> {
  await transaction((tx) => tx.insert(batchFiles).values(file));
}

export async function findBatchFile(name: string): Promise<BatchFile | undefined> {
  const isIt = eq(batchFiles.name, lookupText(name));
  return (await db().select().from(batchFiles).where(isIt))[0];
}

export async function countBatchFilesSince(time: Date): Promise<number> {
  const isNew = gte(batchFiles.createdAt, time);
  return only(await db().select({ files: count() }).from(batchFiles).where(isNew)).files;
}

/** Every file that is still out, and then the latest of the others. */
export async function listBatchFiles(limit: number) {
  const { name, size, state, createdAt } = batchFiles;
  const select = () => db().select({ name, size, state, createdAt }).from(batchFiles);
  const newestFirst = [desc(createdAt), desc(name)];
  return [
    ...(await select()
      .where(eq(state, 'out'))
      .orderBy(...newestFirst)),
    ...(await select()
      .where(ne(state, 'out'))
      .orderBy(...newestFirst)
      .limit(limit)),
  ];
}

/** Says whether the file was in one of those states. */
export async function moveBatchFile(
  name: string,
  from: BatchFile['state'][],
  to: BatchFile['state'],
) {
  const isIt = and(eq(batchFiles.name, name), inArray(batchFiles.state, from));
  const rows = await transaction((tx) =>
    tx.update(batchFiles).set({ state: to }).where(isIt).returning({ name: batchFiles.name }),
  );
  return rows.length > 0;
}

/** Gives the ids of the payments whose calls are now in a file. */
export function takeCallsForFile(limit: number): Promise<string[]> {
  return moveCalls(waitsIn('file'), limit, { queue: 'filed' });
}

/** Hands the call over to the gateway's own rules on what may still be sent. */
export async function takeOutOfFile(referenceId: string): Promise<void> {
  const isIt = and(eq(operations.referenceId, referenceId), eq(operations.queue, 'filed'));
  await moveCalls(and(isUnresolved, isIt), 1, { queue: 'single' });
}
