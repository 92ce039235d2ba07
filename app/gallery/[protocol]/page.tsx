import { notFound } from 'next/navigation';
import type { ComponentType } from 'react';
import { CallbackLog } from '@/components/gallery/callback-log';
import { loader } from '@/lib/payments/loader';
import { directWays } from '@/lib/payments/ways';
import { settings } from '@/lib/settings';

type Query = Record<string, unknown>;

interface Props {
  params: Promise<{ protocol: string }>;
  searchParams: Promise<Query>;
}

const load = loader<{ Frame: ComponentType<{ query: Query }> }>(
  (id) => import(`../../../components/gallery/${id}/frame.tsx`),
);

export default async function GalleryFrame({ params, searchParams }: Props) {
  const { protocol } = await params;
  const way = directWays.find(({ id }) => id === protocol);
  if (!settings().sandbox || !way) notFound();
  const gallery = await load(way.id);

  return (
    <main>
      <h1 className="sr-only">{way.name}</h1>
      <CallbackLog>
        <gallery.Frame query={await searchParams} />
      </CallbackLog>
    </main>
  );
}
