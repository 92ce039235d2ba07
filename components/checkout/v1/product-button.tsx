'use client';

import { useRouter } from 'next/navigation';
import { Button } from '@/components/ui/button';
import type { ProductButtonProps } from '../product-button';

export function ProductButton({ label, fillCart }: ProductButtonProps) {
  const router = useRouter();

  async function goToWidgets() {
    if (await fillCart()) router.push('/checkout');
  }

  return (
    <Button type="button" variant="secondary" className="w-full" onClick={() => void goToWidgets()}>
      {label}
    </Button>
  );
}
