import { z } from 'zod';
import { withdrawFile } from '@/lib/bulk/pay-jet/withdraw';
import { adminRoute } from '@/lib/http/admin';
import { readJson } from '@/lib/http/body';
import { json } from '@/lib/http/route';

const statement = z.object({
  neverSent: z.literal(true, 'must be true: state that the file never went to the gateway'),
});

export const POST = adminRoute<{ name: string }>(async (request, { name }) => {
  const body = await readJson(request, statement);
  if (!body.ok) return body;
  const withdrawn = await withdrawFile(name);
  return withdrawn.ok ? json({ name, state: 'withdrawn' }) : withdrawn;
});
