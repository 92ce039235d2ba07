import { startRun } from '@/lib/bulk/runs';
import { adminRoute } from '@/lib/http/admin';
import { json } from '@/lib/http/route';

export const POST = adminRoute<{ id: string }>(async (request, { id }) => {
  const byFile = new URL(request.url).searchParams.get('file') === 'true';
  const started = await startRun(id, byFile);
  return started.ok ? json({ id }, 202) : started;
});
