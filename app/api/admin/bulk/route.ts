import { z } from 'zod';
import { fileOptions } from '@/lib/bulk/read-file';
import { limits } from '@/lib/bulk/request';
import { previewFile } from '@/lib/bulk/runs';
import { adminRoute } from '@/lib/http/admin';
import { readBytes } from '@/lib/http/body';
import { json } from '@/lib/http/route';
import { fail } from '@/lib/result';

const query = fileOptions.extend({ name: z.string().min(1).default('Uploaded file') });

/** The body is the warehouse's file. Nothing happens to an order until the run is started. */
export const POST = adminRoute(async (request) => {
  const options = query.safeParse(Object.fromEntries(new URL(request.url).searchParams));
  if (!options.success) return fail('invalid', 'invalid-request', z.prettifyError(options.error));
  const body = await readBytes(request, limits.bytes);
  if (!body.ok) return body;

  const saved = await previewFile(options.data.name, body.bytes, options.data);
  return saved.ok ? json({ id: saved.id }, 201) : saved;
});
