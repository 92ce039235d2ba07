'use client';

import { useState } from 'react';
import { Picture } from '@/components/ui/picture';
import type { Product } from '@/lib/catalog/products';

export function Gallery({ images, label }: { images: Product['images']; label: string }) {
  const [shown, setShown] = useState(0);
  const image = images[shown];

  return (
    <div className="relative min-w-0 self-start md:sticky md:top-6">
      <Picture
        src={image?.src ?? null}
        alt={image?.alt ?? ''}
        sizes="(min-width: 1280px) 700px, (min-width: 768px) 55vw, 100vw"
        loading="eager"
        fetchPriority="high"
        className="w-full rounded-card"
      />
      {images.length > 1 && (
        <div className="-mx-1.5 mt-1.5 flex gap-3 overflow-x-auto p-1.5">
          {images.map(({ src }, index) => (
            <button
              key={index}
              aria-label={`${label} ${index + 1}`}
              aria-pressed={index === shown}
              onClick={() => setShown(index)}
              className="shrink-0 rounded-control ring-ink ring-offset-2 ring-offset-canvas outline-offset-4 aria-pressed:ring-[1.5px]"
            >
              <Picture
                src={src}
                alt=""
                sizes="80px"
                className="size-16 rounded-control sm:size-20"
              />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
