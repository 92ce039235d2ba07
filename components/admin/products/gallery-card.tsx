import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Input } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { Picture } from '@/components/ui/picture';
import { limits, MEGABYTE } from '@/lib/catalog/editing/limits';
import { errorOf, translation, type Editing } from './editing';
import { FileButton } from '../file-button';
import { sendFile } from '../send-file';

const ACCEPTED = 'image/png,image/jpeg,image/webp,image/gif,image/avif';

export function GalleryCard({ editing }: { editing: Editing }) {
  const { form, change, language } = editing;
  const { images } = form;
  const [refusals, setRefusals] = useState<string[]>([]);

  async function upload(files: File[]) {
    setRefusals([]);
    for (const file of files) {
      const sent = await sendFile<{ src: string }>('products/images', file, limits.imageBytes);
      if (sent.ok) add(sent.reply.src);
      else setRefusals((earlier) => [...earlier, `${file.name}: ${sent.message}`]);
    }
  }

  function add(src: string) {
    change((now) =>
      now.images.some((image) => image.src === src)
        ? {}
        : { images: [...now.images, { src, alt: {} }] },
    );
  }

  return (
    <Card
      title="Images"
      action={<FileButton label="Add images" accept={ACCEPTED} multiple onChoose={upload} />}
    >
      <p className="text-sm text-muted">
        PNG, JPEG, WebP, GIF or AVIF, up to {limits.imageBytes / MEGABYTE} MB and{' '}
        {limits.imageMegapixels} megapixels each. Lists show the first.
      </p>
      {refusals.map((refusal) => (
        <Notice key={refusal} tone="bad" className="mt-4 wrap-anywhere">
          {refusal}
        </Notice>
      ))}
      <ul className="mt-5 grid gap-5 empty:hidden md:grid-cols-2">
        {images.map((image, index) => (
          <li key={image.src} className="flex items-start gap-4">
            <Picture
              src={image.src}
              alt=""
              className="size-20 shrink-0 rounded-control sm:size-28"
            />
            <div className="min-w-0 flex-1">
              <Input
                label={`Alt text of image ${index + 1}`}
                error={errorOf(editing, 'image_alt', index)}
                {...translation(image.alt, language, (alt) =>
                  change({ images: images.with(index, { ...image, alt }) }),
                )}
              />
              <div className="mt-1 -ml-4 flex flex-wrap">
                {index > 0 && (
                  <Button
                    type="button"
                    variant="quiet"
                    size="sm"
                    onClick={() => change({ images: [image, ...images.toSpliced(index, 1)] })}
                  >
                    Show first<span className="sr-only">: image {index + 1}</span>
                  </Button>
                )}
                <Button
                  type="button"
                  variant="quiet"
                  size="sm"
                  onClick={() => change({ images: images.toSpliced(index, 1) })}
                >
                  Remove<span className="sr-only"> image {index + 1}</span>
                </Button>
              </div>
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
