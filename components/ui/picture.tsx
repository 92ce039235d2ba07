import type { ComponentProps } from 'react';
import { srcSetOf } from '@/lib/catalog/pictures/sizes';

type Props = Omit<ComponentProps<'img'>, 'src'> & {
  /** Null for a product without a picture, which gets a blank tile. */
  src: string | null;
  alt: string;
  /** Cuts it to fill the tile, for a picture that was drawn for that. */
  crop?: boolean;
};

/**
 * A square tile that shows the whole of a picture, and holds its place while it loads. Give `sizes`
 * unless it is a thumbnail.
 */
export function Picture({ src, alt, crop, sizes = '128px', className = '', ...props }: Props) {
  const tile = `aspect-square bg-sunken ${crop ? 'object-cover' : 'object-contain'} ${className}`;
  if (!src) return <div className={tile} />;
  const srcSet = srcSetOf(src);
  return (
    // eslint-disable-next-line @next/next/no-img-element -- SVGs, uploads and any outside host
    <img
      loading="lazy"
      {...(srcSet && { sizes, srcSet })}
      src={src}
      alt={alt}
      width={800}
      height={800}
      className={tile}
      {...props}
    />
  );
}
