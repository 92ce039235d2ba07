import { expect, test } from 'vitest';
import { findDownload, findImage } from '@/db/catalog-files';
import { useDatabase } from '@/test/database';
import { uploadDownload, uploadImage } from './uploads';

useDatabase();

test.each([
  ['image/png', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR'],
  ['image/jpeg', '\xff\xd8\xff\xe0\0\x10JFIF'],
  ['image/gif', 'GIF89a\x01\0\x01\0'],
  ['image/webp', 'RIFF\n\0\0\0WEBPVP8 '],
  ['image/avif', '\0\0\0\x1cftypmif1\0\0\0\0avifmiaf'],
])('knows %s by its bytes', async (contentType, start) => {
  const content = Buffer.from(start, 'latin1');
  const { src } = await uploadImage(content);
  expect(await findImage(src.replace('/media/', ''))).toMatchObject({ contentType, content });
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
