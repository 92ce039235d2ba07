import { startRun } from '@/lib/bulk/runs';
import { adminRoute } from '@/lib/http/admin';
import { json } from '@/lib/http/route';

export const POST = adminRoute<{ id: string }>(async (_, { id }) => {
  const started = await startRun(id);
  return started.ok ? json({ id }, 202) : started;
});
