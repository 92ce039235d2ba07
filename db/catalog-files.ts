import { createHash } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { db, transaction } from './connection';
import { downloads, images } from './schema/catalog';

// A file's id is a hash of it: the same upload is kept once, and what an id names never changes.

export async function saveImage(contentType: string, content: Buffer): Promise<string> {
  const id = hash(contentType, content);
  await transaction((tx) =>
    tx.insert(images).values({ id, contentType, content }).onConflictDoNothing(),
  );
  return id;
}

export async function findImage(id: string) {
  const [image] = await db().select().from(images).where(eq(images.id, id));
  return image;
}

export async function findImageType(id: string): Promise<string | undefined> {
  const [image] = await db()
    .select({ type: images.contentType })
    .from(images)
    .where(eq(images.id, id));
  return image?.type;
}

export async function saveDownload(name: string, content: Buffer): Promise<string> {
  const id = hash(name, content);
  await transaction((tx) =>
    tx.insert(downloads).values({ id, name, content }).onConflictDoNothing(),
  );
  return id;
}

export async function findDownload(id: string) {
  const [download] = await db().select().from(downloads).where(eq(downloads.id, id));
  return download;
}

/** Each download's file name, by its id. */
export async function downloadNames(): Promise<Map<string, string>> {
  const rows = await db().select({ id: downloads.id, name: downloads.name }).from(downloads);
  return new Map(rows.map(({ id, name }) => [id, name]));
}

function hash(label: string, content: Buffer): string {
  return createHash('sha256').update(`${label}\0`).update(content).digest('hex').slice(0, 32);
}
