import { Picture } from '@/components/ui/picture';
import { formatPrice } from '@/lib/money';
import type { BillJson } from '@/lib/pricing/bill';

export function OrderLines({ lines, locale }: { lines: BillJson['lines']; locale: string }) {
  return (
    <ul className="space-y-4">
      {lines.map((line) => (
        <li key={line.sku} className="flex items-center gap-4">
          <Picture src={line.image} alt="" className="size-16 shrink-0 rounded-control" />
          <div className="min-w-0 flex-1 text-sm">
            <p className="text-base font-medium">{line.title}</p>
            {line.variantTitle && <p className="text-muted">{line.variantTitle}</p>}
            <p className="text-muted tabular-nums">
              {line.quantity} × {formatPrice(line.unitPrice, locale)}
            </p>
          </div>
          <p className="whitespace-nowrap tabular-nums">{formatPrice(line.subtotal, locale)}</p>
        </li>
      ))}
    </ul>
  );
}
