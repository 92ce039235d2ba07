import { readFile } from 'node:fs/promises';
import { findRendition } from './pictures/renditions';
import { uploadIdOf } from './pictures/sizes';

const types: Record<string, string> = {
  svg: 'image/svg+xml',
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
};

/**
 * One of the shop's own pictures as a data URL, if it is of a type that a social image can hold.
 * A picture on another host is never fetched.
 */
export async function embedPicture(src: string, size: number): Promise<string | undefined> {
  const id = uploadIdOf(src);
  const picture = await (id ? findRendition(id, { size, format: 'png' }) : readPublicPicture(src));
  if (!picture || !Object.values(types).includes(picture.contentType)) return undefined;
  return `data:${picture.contentType};base64,${picture.content.toString('base64')}`;
}

export async function readPublicPicture(src: string) {
  const contentType = types[/^(?:\/[\w-]+)+\.(svg|png|jpe?g)$/.exec(src)?.[1] ?? ''];
  if (!contentType) return undefined;
  const content = await readFile(/* turbopackIgnore: true */ `public${src}`).catch(() => null);
  return content && { contentType, content };
}
