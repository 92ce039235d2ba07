import { adminRoute } from '@/lib/http/admin';
import { json } from '@/lib/http/route';
import { readSandboxClock } from '@/lib/sandbox-clock';
import { canFetch, fetchSettlements } from '@/lib/settlements/fetch';

export const POST = adminRoute(async () => {
  await readSandboxClock();
  return json({ ...(await fetchSettlements()), canFetch: canFetch() });
});
