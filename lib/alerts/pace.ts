import {
  claimAlert,
  claimAllAlerts,
  countAlertsBefore,
  findOldestUnmailed,
  listUnmailedKinds,
} from '@/db/alerts';
import { transaction } from '@/db/connection';
import type { AlertKind } from '@/db/schema/shapes/kinds';
import { fromNow, MINUTE } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { enqueue } from '@/lib/jobs/queue';

/** More than so many of one kind within the span are a flood. */
const FLOOD = { count: 10, span: 15 * MINUTE };

/**
 * Gives the oldest alert of each kind its mail, and says whether there was any. In a flood it waits
 * out the span, and shares a digest with all that came since. No kind's flood delays another kind.
 */
export async function queueMerchantMails(): Promise<boolean> {
  const queued = [];
  for (const kind of await listUnmailedKinds()) queued.push(await queueNext(kind));
  return queued.includes(true);
}

async function queueNext(kind: AlertKind): Promise<boolean> {
  const oldest = await findOldestUnmailed(kind);
  if (!oldest) return false;
  const since = new Date(oldest.at.getTime() - FLOOD.span);
  const isFlood = (await countAlertsBefore(oldest, since)) >= FLOOD.count;
  if (isFlood && oldest.at > fromNow(-FLOOD.span)) return false;

  const mailKey = `merchant:${randomId()}`;
  await transaction(async () => {
    if (!(await claimAlert(oldest.id, mailKey))) return;
    if (isFlood) await claimAllAlerts(kind, mailKey);
    await enqueue('merchant-mail', { mailKey });
  });
  return true;
}
