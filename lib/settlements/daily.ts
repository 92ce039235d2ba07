import { dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { enqueue } from '@/lib/jobs/queue';
import { settings } from '@/lib/settings';
import { singleton } from '@/lib/singleton';
import { fetchSettlements, loadReports } from './fetch';

const queued = singleton('settlements-queued', () => ({ day: '' }));

/** The job's key makes it one a day, however many processes ask. */
export async function queueDailyFetch(): Promise<void> {
  const day = dayOf(now());
  if (day === queued.day) return;
  await enqueue('fetch-settlements', { day }, { key: day });
  queued.day = day;
}

/** It throws on a problem, so that the job is tried again and at last shown to the merchant. */
export async function fetchDaily({ day }: { day: string }): Promise<void> {
  if (settings().environment === 'sandbox') await (await loadReports())?.requestDayBefore(day);
  const { problems } = await fetchSettlements();
  if (problems.length > 0) throw new Error(problems.join(' '));
}
