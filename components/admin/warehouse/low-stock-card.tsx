import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { whatIsLowInStock } from '@/lib/warehouse/to-ship';

const MOST_LISTED = 10;

export async function LowStockCard() {
  const variants = await whatIsLowInStock(MOST_LISTED + 1);
  return (
    <Card
      title="Low in stock"
      action={
        variants.length > MOST_LISTED && (
          <Link href="/admin/products" className="link text-sm">
            More in the catalogue
          </Link>
        )
      }
    >
      {variants.length === 0 && <p className="text-sm text-muted">Nothing is running low.</p>}
      <ul className="divide-y text-sm">
        {variants.slice(0, MOST_LISTED).map(({ sku, name, stock, productId }) => (
          <li key={sku} className="flex items-center justify-between gap-4 py-3">
            <div className="min-w-0 break-words">
              <Link href={`/admin/products/${productId}`} className="link font-medium">
                {name}
              </Link>
              <p className="text-muted">{sku}</p>
            </div>
            <Badge tone={stock > 0 ? 'warn' : 'bad'}>
              {stock > 0 ? `${stock} left` : stock < 0 ? `${-stock} owed` : 'None left'}
            </Badge>
          </li>
        ))}
      </ul>
    </Card>
  );
}
