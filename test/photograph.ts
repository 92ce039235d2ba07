import sharp from 'sharp';

/** A picture whose left half is red, so that a test can tell which way up it is. */
export function photograph(width: number, height: number) {
  const shapes =
    '<rect width="100%" height="100%" fill="#00f"/><rect width="50%" height="100%" fill="#f00"/>';
  return sharp(Buffer.from(`<svg width="${width}" height="${height}">${shapes}</svg>`));
}
