/** In pixels: the squares that an upload is made to fit. There are few, so that the cache is bounded. */
export const pictureSizes = [160, 320, 480, 800, 1200, 1600];

const UPLOAD = /^\/media\/([0-9a-f]+)$/;

export function uploadPath(id: string): string {
  return `/media/${id}`;
}

export function uploadIdOf(src: string): string | undefined {
  return UPLOAD.exec(src)?.[1];
}

/** Lets a browser choose the size. Only uploads come in more than one. */
export function srcSetOf(src: string): string | undefined {
  if (!uploadIdOf(src)) return undefined;
  return pictureSizes.map((size) => `${src}?w=${size} ${size}w`).join(', ');
}
