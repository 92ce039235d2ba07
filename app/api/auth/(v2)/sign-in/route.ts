import { z } from 'zod';
import { startSignIn } from '@/lib/auth/v2/amazon-sign-in';
import { readJson } from '@/lib/http/body';
import { json, route } from '@/lib/http/route';

export const POST = route(async (request) => {
  const body = await readJson(request, z.object({ next: z.string().default('') }));
  return body.ok ? json(await startSignIn(body.data.next)) : body;
});
