import { readResultFile, RESULT_BYTES } from '@/lib/bulk/pay-jet/results';
import { adminRoute } from '@/lib/http/admin';
import { readBytes } from '@/lib/http/body';
import { json } from '@/lib/http/route';
import { fail } from '@/lib/result';

/** The body is the gateway's result file. */
export const POST = adminRoute(async (request) => {
  const name = new URL(request.url).searchParams.get('name')?.slice(0, 200);
  if (!name) return fail('invalid', 'invalid-request', 'Give the file’s name as ?name=.');
  const body = await readBytes(request, RESULT_BYTES);
  if (!body.ok) return body;

  const read = await readResultFile(name, body.bytes);
  if (!read.ok) return read;
  const { ok, ...counts } = read;
  return json(counts);
});
