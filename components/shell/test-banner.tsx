import { Link } from '@/components/ui/link';
import { localization } from '@/lib/i18n';
import { flows } from '@/lib/payments/ways';
import { FlowSwitch } from './flow-switch';

const link = 'py-1 underline underline-offset-2 outline-on-deep';

/** Local mode only: says that nothing here is real, and leads to what there is to try. */
export function TestBanner() {
  const text = localization().messages.shop.banner;
  const names: Record<string, string> = text.flows;
  return (
    <aside aria-label={text.title} className="bg-deep text-xs text-on-deep">
      <div className="page flex flex-wrap items-center justify-center gap-x-4 gap-y-1 py-1.5 sm:justify-start">
        <p>
          <strong className="font-semibold">{text.title}</strong> · {text.noMoney}
        </p>
        <Link href="/try" className={`${link} font-semibold`}>
          {text.stories}
        </Link>
        <Link href="/gallery" className={`${link} sm:mr-auto`}>
          {text.gallery}
        </Link>
        <FlowSwitch
          label={text.flow}
          flows={flows.map((flow) => ({ flow, name: names[flow] ?? flow }))}
        />
      </div>
    </aside>
  );
}
