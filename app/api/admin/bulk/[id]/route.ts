import { findRun } from '@/db/bulk';
import { progressOf } from '@/lib/bulk/results';
import { noSuchRun } from '@/lib/bulk/runs';
import { adminRoute } from '@/lib/http/admin';
import { json } from '@/lib/http/route';

export const GET = adminRoute<{ id: string }>(async (_, { id }) => {
  const run = await findRun(id);
  return run ? json(await progressOf(run)) : noSuchRun;
});
