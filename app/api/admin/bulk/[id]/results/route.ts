import { findRun } from '@/db/bulk';
import { resultRows } from '@/lib/bulk/results';
import { noSuchRun } from '@/lib/bulk/runs';
import { csvResponse } from '@/lib/csv/write';
import { adminRoute } from '@/lib/http/admin';

export const GET = adminRoute<{ id: string }>(async (_, { id }) => {
  const run = await findRun(id);
  return run ? csvResponse(`results-${run.id}.csv`, resultRows(run.id)) : noSuchRun;
});
