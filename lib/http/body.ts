import type { z } from 'zod';
import { fail, type Result } from '@/lib/result';

const JSON_LIMIT = 64 * 1024;

/** Reads a body, and stops as soon as it is past the limit. */
export async function readBytes(
  request: Request,
  limit: number,
): Promise<Result<{ bytes: Buffer }>> {
  const tooLarge = fail('too-large', 'too-large', `The body is larger than ${limit} bytes.`);
  if (Number(request.headers.get('content-length')) > limit) return tooLarge;

  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.length;
    if (size > limit) return tooLarge;
    chunks.push(chunk);
  }
  return { ok: true, bytes: Buffer.concat(chunks) };
}

/** Reads and checks a JSON body. An empty one counts as `{}`. */
export async function readJson<Schema extends z.ZodType>(
  request: Request,
  schema: Schema,
): Promise<Result<{ data: z.infer<Schema> }>> {
  const body = await readBytes(request, JSON_LIMIT);
  if (!body.ok) return body;

  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body.bytes).trim() || '{}');
  } catch {
    return fail('invalid', 'invalid-json', 'The body is not JSON in UTF-8.');
  }

  // PostgreSQL cannot store it, and no field has a use for it.
  if (body.bytes.toString().replaceAll('\\\\', '').includes('\\u0000')) {
    return fail('invalid', 'invalid-request', 'The body holds the character NUL.');
  }

  const parsed = schema.safeParse(value);
  if (parsed.success) return { ok: true, data: parsed.data };
  const causes = parsed.error.issues
    .slice(0, 5)
    .map(({ path, message }) => `${path.join('.') || 'body'}: ${message}`);
  return fail('invalid', 'invalid-request', causes.join('; '));
}

/** Reads what a plain HTML form has posted. */
export async function readForm(request: Request): Promise<Result<{ fields: URLSearchParams }>> {
  const body = await readBytes(request, JSON_LIMIT);
  return body.ok ? { ok: true, fields: new URLSearchParams(body.bytes.toString()) } : body;
}
