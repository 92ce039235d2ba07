import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { saveDownload } from '../catalog-files';
import type { ProductImage } from '../schema/catalog';
import { brewing } from './brewing';
import { ceramics } from './ceramics';
import { coffee } from './coffee';
import { text, type DemoCode, type DemoFiles, type DemoProduct } from './demo-product';
import { guides } from './guides';
import { linens } from './linens';
import { subscriptions } from './subscriptions';

export const shelves: DemoProduct[][] = [ceramics, coffee, brewing, linens, subscriptions, guides];

export const codes: DemoCode[] = [
  { code: 'WELCOME10', kind: 'percent', value: 10 },
  { code: 'FREESHIP', kind: 'free-delivery', value: 0 },
];

export async function storeFiles(product: DemoProduct): Promise<DemoFiles> {
  const downloadId = product.download ? await storeDownload(product.download) : null;
  return { images: galleryOf(product), downloadId };
}

async function storeDownload(name: string): Promise<string> {
  return saveDownload(name, await readFile(join('db/demo/downloads', name)));
}

function galleryOf({ slug, title }: DemoProduct): ProductImage[] {
  const { en, de, ja } = title;
  return [
    { src: `/products/${slug}.svg`, alt: title },
    {
      src: `/products/${slug}-table.svg`,
      alt: text(`${en} on a wooden table`, `${de} auf einem Holztisch`, `木のテーブルの上の${ja}`),
    },
    {
      src: `/products/${slug}-detail.svg`,
      alt: text(`${en}, close up`, `${de}, Nahaufnahme`, `${ja}のクローズアップ`),
    },
  ];
}
