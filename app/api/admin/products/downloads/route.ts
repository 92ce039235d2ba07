import { limits } from '@/lib/catalog/editing/limits';
import { uploadDownload } from '@/lib/catalog/editing/uploads';
import { adminRoute } from '@/lib/http/admin';
import { readBytes } from '@/lib/http/body';
import { json } from '@/lib/http/route';

export const POST = adminRoute(async (request) => {
  const body = await readBytes(request, limits.downloadBytes);
  if (!body.ok) return body;
  const name = new URL(request.url).searchParams.get('name') ?? '';
  const upload = await uploadDownload(name, body.bytes);
  return upload.ok ? json({ id: upload.id, name: upload.name }, 201) : upload;
});
