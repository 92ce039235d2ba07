const characters = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** RFC 3986, as both signatures want it. `encodeURIComponent` alone leaves `! ' ( ) *` bare. */
export function percentEncode(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Cuts display text to a limit, counted in UTF-16 units or UTF-8 bytes, between characters. */
export function cutText(text: string, limit: number, unit: 'units' | 'bytes'): string {
  const sizeOf = (part: string) => (unit === 'bytes' ? Buffer.byteLength(part) : part.length);
  if (sizeOf(text) <= limit) return text;

  // One more code point is enough to tell whether the last character ends at the limit.
  let kept = '';
  for (const { segment } of characters.segment(text.slice(0, limit + 2))) {
    if (sizeOf(kept + segment) > limit) break;
    kept += segment;
  }
  return kept;
}
