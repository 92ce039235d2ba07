import { readFile } from 'node:fs/promises';
import { ImageResponse } from 'next/og';
import { embedPicture } from '@/lib/catalog/embed-picture';
import { store } from '@/store.config';
import { palette } from '@/tailwind.config';

const FONT = 'node_modules/@fontsource/fraunces/files/fraunces-latin-400-normal.woff';

interface Content {
  title: string;
  price?: string;
  picture: string | undefined;
}

/** The card that shows where a link to the shop is shared. */
export async function socialImage({ title, price = '', picture }: Content): Promise<Response> {
  const { canvas, sunken, ink, accent } = palette.light;
  const name = drawable(store.name);
  const heading = drawable(title).slice(0, 70) || name;
  const src = picture && (await embedPicture(picture, 630));
  // A drawing shows its right-hand square, and a photograph the whole of itself.
  const fit = picture?.endsWith('.svg')
    ? {}
    : { width: 630, style: { objectFit: 'contain' as const } };

  return new ImageResponse(
    <div tw="flex h-full w-full" style={{ background: canvas, color: ink }}>
      <div tw="flex flex-1 flex-col justify-between p-16">
        <div style={{ fontSize: 36, color: accent }}>{heading === name ? '' : name}</div>
        <div style={{ fontSize: heading.length > 30 ? 52 : 72, lineHeight: 1.1 }}>{heading}</div>
        <div style={{ fontSize: 40 }}>{drawable(price)}</div>
      </div>
      <div tw="flex justify-end overflow-hidden" style={{ width: 630, background: sunken }}>
        {/* eslint-disable-next-line @next/next/no-img-element -- drawn into a PNG, not a page */}
        {src && <img src={src} alt="" height={630} {...fit} />}
      </div>
    </div>,
    { width: 1200, height: 630, fonts: [{ name: 'Display', data: await readFile(FONT) }] },
  );
}

// For a letter that the font lacks, the renderer would fetch one from Google. So such a text,
// a Japanese title for one, is left to the link's caption, and the picture speaks for itself.
function drawable(text: string): string {
  const plain = text.normalize('NFKC');
  return /^[ -~¡-¨ª-¬¯-ÿ€–—‘’“”]*$/.test(plain) ? plain : '';
}
