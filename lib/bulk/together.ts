import { transaction } from '@/db/connection';

/**
 * Works on a few orders in one transaction, which saves a write to disk for each. If one of them
 * throws, they are done one by one instead, so that it stops no other.
 */
export async function together<Item>(
  items: Item[],
  work: (item: Item) => Promise<unknown>,
  onError: (item: Item, error: unknown) => unknown,
): Promise<void> {
  if (items.length === 0) return;
  try {
    await transaction(async () => {
      for (const item of items) await work(item);
    });
  } catch {
    for (const item of items) {
      await transaction(() => work(item)).catch((error: unknown) => onError(item, error));
    }
  }
}
