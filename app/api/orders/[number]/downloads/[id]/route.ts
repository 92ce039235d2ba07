import { findDownload } from '@/db/catalog-files';
import { percentEncode } from '@/lib/amazon-pay/text';
import { route } from '@/lib/http/route';
import { findOwnOrder } from '@/lib/orders/access';
import { noteDownload } from '@/lib/orders/disputes/evidence';
import { recordOf } from '@/lib/orders/order-record';
import { fail } from '@/lib/result';
import { currentDownloadsOf } from '@/lib/subscriptions/downloads';

export const GET = route<{ number: string; id: string }>(async (request, { number, id }) => {
  const order = await findOwnOrder(number, new URL(request.url).searchParams.get('key'));
  const downloads = order ? await currentDownloadsOf(await recordOf(order)) : [];
  const isOpen = downloads.some((download) => download.id === id && download.state === 'open');
  const download = isOpen ? await findDownload(id) : undefined;
  if (!order || !download || !(await noteDownload(order, id))) {
    return fail('not-found', 'not-found', 'There is no such download.');
  }

  return new Response(new Uint8Array(download.content), {
    headers: {
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename*=UTF-8''${percentEncode(download.name)}`,
      'cache-control': 'no-store',
    },
  });
});
