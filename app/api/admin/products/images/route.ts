import { limits } from '@/lib/catalog/editing/limits';
import { uploadImage } from '@/lib/catalog/editing/uploads';
import { adminRoute } from '@/lib/http/admin';
import { readBytes } from '@/lib/http/body';
import { json } from '@/lib/http/route';

export const POST = adminRoute(async (request) => {
  const body = await readBytes(request, limits.imageBytes);
  if (!body.ok) return body;
  const upload = await uploadImage(body.bytes);
  return upload.ok ? json({ src: upload.src }, 201) : upload;
});
