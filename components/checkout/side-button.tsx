'use client';

import { use, type ComponentType } from 'react';
import { loader } from '@/lib/payments/loader';

const load = loader<{ SideButton: ComponentType }>((id) => import(`./${id}/side-button.tsx`));

/** The side cart's way to pay. Neither its code nor Amazon's script is fetched until it is drawn. */
export function SideButton({ wayId }: { wayId: string }) {
  const way = use(load(wayId));
  return <way.SideButton />;
}
