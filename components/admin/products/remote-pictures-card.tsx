'use client';

import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PictureProgress, usePictureCopying } from './picture-copying';

export function RemotePicturesCard({ count }: { count: number }) {
  const copying = usePictureCopying();
  return (
    <Card title="Pictures on other hosts">
      {copying.progress ? (
        <PictureProgress {...copying} />
      ) : (
        <>
          <p className="max-w-2xl text-sm text-muted">
            Buyers load these at their full size, and only for as long as that host keeps them.
          </p>
          <Button variant="secondary" className="mt-5" onClick={() => void copying.start()}>
            Copy {count.toLocaleString('en')} {count === 1 ? 'picture' : 'pictures'} into the shop
          </Button>
        </>
      )}
    </Card>
  );
}
