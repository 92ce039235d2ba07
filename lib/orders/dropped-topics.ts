import { findLastCounted, listOffTopic } from '@/db/wire-log';
import { DAY, fromNow } from '@/lib/clock';
import { settings } from '@/lib/settings';

const MOST_LISTED = 3;

export function isOurTopic(topic: string): boolean {
  return topic === (settings().ipnTopic ?? topic);
}

/**
 * The topics on which this merchant's notifications are being dropped. A drop is forgotten once
 * the setting has proved right: a later notification has counted, or would count now.
 */
export async function listDroppedTopics() {
  const drops = await listOffTopic(fromNow(-7 * DAY));
  if (drops.length === 0) return [];

  const mended = drops.filter(({ topic }) => isOurTopic(topic)).map(({ id }) => id);
  const provedAt = Math.max(await findLastCounted(), ...mended);
  return drops.filter(({ id }) => id > provedAt).slice(0, MOST_LISTED);
}
