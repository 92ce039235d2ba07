import { saveDownload, saveImage } from '@/db/catalog-files';
import { errorMessage } from '@/lib/log';
import { fail, type Result } from '@/lib/result';
import { countPixels, inTurn, render } from '../pictures/render';
import { uploadPath } from '../pictures/sizes';
import { limits } from './limits';

// How each format starts, read as Latin-1. SVG is left out, since it can carry scripts.
const signatures = {
  'image/png': /^\x89PNG\r\n\cZ\n/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/gif': /^GIF8[79]a/,
  'image/webp': /^RIFF[^]{4}WEBP/,
  'image/avif': /^[^]{4}ftyp(?:[^]{4})*?avi[fs]/,
};

/** Keeps a picture as the type that its bytes show, whatever its name or sender claims. */
export async function uploadImage(bytes: Buffer): Promise<Result<{ id: string; src: string }>> {
  const start = bytes.toString('latin1', 0, 32);
  const [type] = Object.entries(signatures).find(([, signature]) => signature.test(start)) ?? [];
  if (!type) {
    return fail('invalid', 'not-an-image', 'This is not a PNG, JPEG, WebP, GIF or AVIF image.');
  }
  try {
    if ((await countPixels(bytes)) > limits.imageMegapixels * 1e6) {
      const message = `An image can be at most ${limits.imageMegapixels} megapixels.`;
      return fail('too-large', 'too-many-pixels', message);
    }
    // Only drawing it shows whether it is whole.
    await inTurn(() => render(bytes, { size: 160, format: 'webp' }));
  } catch (error) {
    const [cause] = errorMessage(error).split('\n');
    return fail('invalid', 'damaged-image', `This image cannot be read: ${cause}`);
  }
  const id = await saveImage(type, bytes);
  return { ok: true, id, src: uploadPath(id) };
}

export async function uploadDownload(
  fileName: string,
  bytes: Buffer,
): Promise<Result<{ id: string; name: string }>> {
  const name = fileName.replace(/[\p{C}/\\"]/gu, '').trim();
  if (name === '' || name.length > limits.name) {
    const message = `A file needs a name of ${limits.name} characters at most.`;
    return fail('invalid', 'invalid-name', message);
  }
  if (bytes.length === 0) return fail('invalid', 'empty-file', 'The file is empty.');
  return { ok: true, id: await saveDownload(name, bytes), name };
}
