'use client';

import { useShop } from '@/components/cart/shop-context';

interface Props {
  label: string;
  flows: { flow: string; name: string }[];
}

export function FlowSwitch({ label, flows }: Props) {
  const current = useShop().visitor?.flow;
  return (
    <form
      method="post"
      action="/api/visitor/flow"
      aria-label={label}
      className="flex items-center gap-1 whitespace-nowrap"
    >
      <span className="mr-1 opacity-75 max-sm:hidden">{label}</span>
      {flows.map(({ flow, name }) => (
        <button
          key={flow}
          name="flow"
          value={flow}
          aria-pressed={flow === current}
          className="h-6 rounded-full px-2.5 font-medium outline-on-deep hover:bg-on-deep/15 aria-pressed:bg-on-deep aria-pressed:text-deep"
        >
          {name}
        </button>
      ))}
    </form>
  );
}
