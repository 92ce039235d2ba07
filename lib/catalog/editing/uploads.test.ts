import { expect, test } from 'vitest';
import { findDownload, findImage } from '@/db/catalog-files';
import { useDatabase } from '@/test/database';
import { photograph } from '@/test/photograph';
import { uploadDownload, uploadImage } from './uploads';

useDatabase();

test.each(['png', 'jpeg', 'gif', 'webp', 'avif'] as const)(
  'knows %s by its bytes',
  async (format) => {
    const content = await photograph(40, 30).toFormat(format).toBuffer();
    const { id } = await uploadImage(content);
    expect(await findImage(id)).toMatchObject({ contentType: `image/${format}`, content });
  },
);

test.each(['png', 'jpeg', 'webp'] as const)('refuses a %s that is cut off', async (format) => {
  const content = await photograph(400, 300).toFormat(format).toBuffer();
  for (const length of [20, content.length >> 1]) {
    expect(await uploadImage(content.subarray(0, length))).toMatchObject({ code: 'damaged-image' });
  }
});

test('refuses too many pixels by the header alone', async () => {
  const content = await photograph(40, 30).jpeg().toBuffer();
  const frame = content.indexOf(Buffer.of(0xff, 0xc0));
  content.writeUInt16BE(6001, frame + 5);
  content.writeUInt16BE(10_000, frame + 7);
  expect(await uploadImage(content)).toMatchObject({
    code: 'too-many-pixels',
    message: 'An image can be at most 60 megapixels.',
  });
});

test.each(['<svg xmlns="http://www.w3.org/2000/svg"/>', '<html>GIF89a', ''])(
  'refuses %j as an image',
  async (text) => {
    expect(await uploadImage(Buffer.from(text))).toMatchObject({ code: 'not-an-image' });
  },
);

test('a download gets a plain name, and cannot be fetched as an image', async () => {
  const { id } = await uploadDownload('my/"guide"\r\n.pdf', Buffer.from('%PDF'));
  expect(await findDownload(id)).toMatchObject({ name: 'myguide.pdf' });
  expect(await findImage(id)).toBeUndefined();
});
