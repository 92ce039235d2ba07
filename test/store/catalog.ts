import { readFile } from 'node:fs/promises';
import { saveDownload, saveImage } from '@/db/catalog-files';
import { text, type DemoCode, type DemoFiles, type DemoProduct } from '@/db/demo/demo-product';

// Stands in for db/demo/catalog.ts.

export { shelves } from './products';

export const codes: DemoCode[] = [
  { code: 'WELCOME10', kind: 'percent', value: 10 },
  { code: 'FREESHIP', kind: 'free-delivery', value: 0 },
];

/** The pictures are uploads, as public/ is the fork's. A download holds its product's title. */
export async function storeFiles({ title, download }: DemoProduct): Promise<DemoFiles> {
  const seen = (how: string) => text(`${title.en}${how}`, `${title.de}${how}`, `${title.ja}${how}`);
  return {
    images: [
      { src: await upload('front'), alt: title },
      { src: await upload('table'), alt: seen(' on a wooden table') },
      { src: await upload('detail'), alt: seen(', close up') },
    ],
    downloadId: download ? await saveDownload(download, Buffer.from(`${title.en}\n`)) : null,
  };
}

async function upload(name: string) {
  const picture = await readFile(`test/store/pictures/${name}.webp`);
  return `/media/${await saveImage('image/webp', picture)}`;
}
