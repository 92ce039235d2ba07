import { findRendition } from '@/lib/catalog/pictures/renditions';
import { pictureSizes } from '@/lib/catalog/pictures/sizes';
import { route } from '@/lib/http/route';
import { fail } from '@/lib/result';

export const GET = route<{ id: string }>(async (request, { id }) => {
  const width = new URL(request.url).searchParams.get('w');
  const size = pictureSizes.find((each) => String(each) === width);
  if (width !== null && !size) {
    return fail('invalid', 'invalid-request', `w: one of ${pictureSizes.join(', ')}`);
  }
  const shape = size ? { size, format: 'webp' as const } : undefined;
  const image = /^[0-9a-f]+$/.test(id) && (await findRendition(id, shape));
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
