import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { findImage, findImageType } from '@/db/catalog-files';
import { randomId } from '@/lib/ids';
import { log } from '@/lib/log';
import { settings } from '@/lib/settings';
import { inTurn, isPlain, render, type Format, type Shape } from './render';

const FULL_SIZE = 2400;

interface Rendition {
  contentType: string;
  content: Buffer;
}

/**
 * An upload in that shape, by default large and in its own format. What is made is kept on disk,
 * and not in the database, since no backup needs it.
 */
export async function findRendition(id: string, shape?: Shape): Promise<Rendition | undefined> {
  const type = await findImageType(id);
  if (!type) return undefined;
  // An upload is stored under one of these types only.
  const { size, format } = shape ?? { size: FULL_SIZE, format: type.split('/')[1] as Format };
  const contentType = `image/${format}`;
  const file = join(
    /* turbopackIgnore: true */ settings().dataDir,
    'pictures',
    `${id}-${size}.${format}`,
  );

  async function fromCache() {
    const content = await readFile(/* turbopackIgnore: true */ file).catch(() => undefined);
    return content && { contentType, content };
  }

  async function make() {
    const original = await findImage(id);
    if (!original) return undefined;
    try {
      const isReady = !shape && (await isPlain(original.content, size));
      const content = isReady ? original.content : await render(original.content, { size, format });
      await keep(file, content);
      return { contentType, content };
    } catch (err) {
      // Earlier versions took a picture by its first bytes, and a browser may still draw it.
      log.warn({ err, id }, 'A picture cannot be resized, and is served as it was uploaded');
      return original;
    }
  }

  // A request that was ahead in the queue may have made it.
  return (await fromCache()) ?? inTurn(async () => (await fromCache()) ?? make());
}

async function keep(file: string, content: Buffer): Promise<void> {
  const partial = `${file}.${randomId(8)}`;
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(partial, content, { flush: true });
    await rename(partial, file);
  } catch (err) {
    log.warn({ err }, 'A picture could not be cached');
  }
}
