import { copyPictures } from '@/lib/catalog/pictures/copy';
import { adminRoute } from '@/lib/http/admin';
import { json } from '@/lib/http/route';

export const POST = adminRoute(async (request) => {
  return json(await copyPictures(new URL(request.url).searchParams.get('after') ?? ''));
});
