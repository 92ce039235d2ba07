import { findImage } from '@/db/catalog-files';
import { route } from '@/lib/http/route';
import { fail } from '@/lib/result';

export const GET = route<{ id: string }>(async (_request, { id }) => {
  const image = /^[0-9a-f]+$/.test(id) && (await findImage(id));
  if (!image) return fail('not-found', 'not-found', 'There is no such image.');
  return new Response(new Uint8Array(image.content), {
    headers: {
      'content-type': image.contentType,
      // Whatever else the bytes hold, a browser can only draw them.
      'content-security-policy': "default-src 'none'; sandbox",
      'cache-control': 'public, max-age=31536000, immutable',
    },
  });
});
