import type { ComponentProps } from 'react';

type Props = Omit<ComponentProps<'img'>, 'src'> & {
  /** Null for a product without a picture, which gets a blank tile. */
  src: string | null;
  alt: string;
};

/** A square product picture, which holds its place while it loads. */
export function Picture({ src, alt, className = '', ...props }: Props) {
  const tile = `aspect-square bg-sunken object-cover ${className}`;
  if (!src) return <div className={tile} />;
  return (
    // eslint-disable-next-line @next/next/no-img-element -- SVGs, uploads and any outside host
    <img src={src} alt={alt} width={800} height={800} loading="lazy" className={tile} {...props} />
  );
}
