'use client';

import { useShop } from '@/components/cart/shop-context';
import { Icon } from '@/components/ui/icon';

export function AccountLink({ label }: { label: string }) {
  const name = useShop().visitor?.customer?.name;
  return (
    <a
      href="/account"
      aria-label={name ? `${label}: ${name}` : label}
      className="flex h-11 items-center gap-2 rounded-full px-2.5 text-sm hover:bg-sunken"
    >
      {name && <span className="max-w-40 truncate pl-1 max-md:hidden">{name}</span>}
      <Icon name="user" className="size-6" />
    </a>
  );
}
