import { adminRoute } from '@/lib/http/admin';
import { json } from '@/lib/http/route';
import { reconcileNow } from '@/lib/worker';

export const POST = adminRoute(async () => json(await reconcileNow()));
