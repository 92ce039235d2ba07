'use client';

import { useShop } from '@/components/cart/shop-context';
import { Link } from '@/components/ui/link';
import type { Messages } from '@/lib/i18n';

interface Props {
  text: Messages['shop']['banner'];
  flows: string[];
}

/** Local mode only: says that nothing here is real, and lets the visitor try each checkout. */
export function TestBanner({ text, flows }: Props) {
  const names: Record<string, string> = text.flows;
  const current = useShop().visitor?.flow;
  return (
    <aside aria-label={text.title} className="bg-deep text-xs text-on-deep">
      <div className="page flex flex-wrap items-center justify-center gap-x-6 gap-y-1 py-1.5 sm:justify-between">
        <p>
          <strong className="font-semibold">{text.title}</strong> · {text.noMoney}{' '}
          <Link href="/gallery" className="underline underline-offset-2 outline-on-deep">
            {text.gallery}
          </Link>
        </p>
        <form
          method="post"
          action="/api/visitor/flow"
          aria-label={text.flow}
          className="flex items-center gap-1 whitespace-nowrap"
        >
          <span className="mr-1 opacity-75 max-sm:hidden">{text.flow}</span>
          {flows.map((flow) => (
            <button
              key={flow}
              name="flow"
              value={flow}
              aria-pressed={flow === current}
              className="h-6 rounded-full px-2.5 font-medium outline-on-deep hover:bg-on-deep/15 aria-pressed:bg-on-deep aria-pressed:text-deep"
            >
              {names[flow] ?? flow}
            </button>
          ))}
        </form>
      </div>
    </aside>
  );
}
