import { singleton } from '@/lib/singleton';

export type Format = 'png' | 'jpeg' | 'gif' | 'webp' | 'avif';

export interface Shape {
  /** The picture is shrunk to fit a square of this many pixels. It is never cropped or enlarged. */
  size: number;
  format: Format;
}

/** Reads only the header, so it is quick whatever the size. Every frame of an animation counts. */
export async function countPixels(content: Buffer): Promise<number> {
  const sharp = await loadSharp();
  const { width, height, pages = 1 } = await sharp(content, { limitInputPixels: false }).metadata();
  return width * height * pages;
}

/** Whether it fits that size, is upright and says nothing of its maker, just as it is. */
export async function isPlain(content: Buffer, size: number): Promise<boolean> {
  const sharp = await loadSharp();
  const { width, height, orientation = 1, ...about } = await sharp(content).metadata();
  const metadata = about.exif ?? about.xmp ?? about.iptc ?? about.icc ?? about.comments;
  return Math.max(width, height) <= size && orientation === 1 && !metadata;
}

/** Upright, in sRGB, and without metadata such as where it was taken. */
export async function render(content: Buffer, { size, format }: Shape): Promise<Buffer> {
  const sharp = await loadSharp();
  const { pages = 1 } = await sharp(content).metadata();
  const animated = pages > 1 && (format === 'webp' || format === 'gif');
  // Cameras write files with small flaws, which browsers draw all the same.
  return sharp(content, { animated, autoOrient: true, failOn: 'truncated' })
    .resize(size, size, { fit: 'inside', withoutEnlargement: true })
    .toFormat(format, format === 'avif' ? { effort: 0 } : {})
    .toBuffer();
}

/** One picture at a time, so that a page of new photographs cannot take all the memory. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const queue = singleton('picture queue', () => ({ last: Promise.resolve<unknown>(null) }));
  const result = queue.last.then(work);
  queue.last = result.catch(() => null);
  return result;
}

// On demand, since a shop without uploads can do without its memory.
async function loadSharp() {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  return sharp;
}
