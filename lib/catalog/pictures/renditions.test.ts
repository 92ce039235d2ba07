import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { saveImage } from '@/db/catalog-files';
import { settings } from '@/lib/settings';
import { useDatabase } from '@/test/database';
import { photograph } from '@/test/photograph';
import { uploadImage } from '../editing/uploads';
import { findRendition } from './renditions';

useDatabase();

const small = { size: 160, format: 'webp' } as const;

test.each([
  [
    [900, 300],
    [160, 53],
  ],
  [
    [100, 1600],
    [10, 160],
  ],
  [
    [3000, 2],
    [160, 1],
  ],
  [
    [40, 30],
    [40, 30],
  ],
])('fits %j whole, as %j', async ([across, down], [width, height]) => {
  const { id } = await uploadImage(await photograph(across, down).png().toBuffer());
  const { content, contentType } = await findRendition(id, small);
  expect(contentType).toBe('image/webp');
  expect(await sharp(content).metadata()).toMatchObject({ format: 'webp', width, height });
});

test.each([small, undefined])('is upright and without metadata, in the shape %j', async (shape) => {
  const original = await photograph(120, 60)
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Artist: 'Erika Example' } })
    .jpeg()
    .toBuffer();
  expect(original.includes('Erika Example')).toBe(true);
  const { content } = await findRendition((await uploadImage(original)).id, shape);

  const { width, height, exif, format } = await sharp(content).metadata();
  expect([width, height, exif, format]).toEqual([60, 120, undefined, shape ? 'webp' : 'jpeg']);
  const topRight = sharp(content).extract({ left: 55, top: 5, width: 1, height: 1 });
  const [red, , blue] = await topRight.raw().toBuffer();
  expect(red).toBeGreaterThan(blue + 200);
});

test('at its own address, a picture that needs no change is not compressed again', async () => {
  const content = await photograph(120, 60).jpeg({ quality: 95 }).toBuffer();
  expect(await findRendition((await uploadImage(content)).id)).toMatchObject({ content });
});

test('an animation keeps its frames', async () => {
  const frames = await Promise.all(
    [photograph(400, 200), photograph(400, 200).flop()].map((frame) => frame.png().toBuffer()),
  );
  const { id } = await uploadImage(
    await sharp(frames, { join: { animated: true } })
      .gif()
      .toBuffer(),
  );
  const { content } = await findRendition(id, small);
  expect(await sharp(content).metadata()).toMatchObject({ pages: 2, width: 160, height: 80 });
});

test('is made once, and then read from the cache', async () => {
  const { id } = await uploadImage(await photograph(500, 500).jpeg().toBuffer());
  await Promise.all([findRendition(id, small), findRendition(id, small)]);
  const folder = join(settings().dataDir, 'pictures');
  const files = readdirSync(folder).filter((name) => name.startsWith(id));
  expect(files).toEqual([`${id}-160.webp`]);
  writeFileSync(join(folder, files[0]), 'cached');
  expect(String((await findRendition(id, small)).content)).toBe('cached');
});

test('an old upload that cannot be read is served as it is', async () => {
  const content = Buffer.from('GIF89a');
  const id = await saveImage('image/gif', content);
  expect(await findRendition(id, small)).toMatchObject({ contentType: 'image/gif', content });
  expect(await findRendition('00', small)).toBeUndefined();
});
