'use client';

import { useState } from 'react';
import { Picture } from '@/components/ui/picture';
import type { Product } from '@/lib/catalog/products';

export function Gallery({ images, label }: { images: Product['images']; label: string }) {
  const [shown, setShown] = useState(0);
  const image = images[shown];

  return (
    <div className="relative self-start md:sticky md:top-6">
      <Picture
        src={image?.src ?? null}
        alt={image?.alt ?? ''}
        loading="eager"
        fetchPriority="high"
        className="w-full rounded-card"
      />
      {images.length > 1 && (
        <div className="mt-3 flex flex-wrap gap-3">
          {images.map(({ src }, index) => (
            <button
              key={index}
              aria-label={`${label} ${index + 1}`}
              aria-pressed={index === shown}
              onClick={() => setShown(index)}
              className="rounded-control ring-ink ring-offset-2 ring-offset-canvas outline-offset-4 aria-pressed:ring-[1.5px]"
            >
              <Picture src={src} alt="" className="size-16 rounded-control sm:size-20" />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
