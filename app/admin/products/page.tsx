import { z } from 'zod';
import { ProductTable } from '@/components/admin/products/product-table';
import { Button, LinkButton } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Input } from '@/components/ui/field';
import { PageHeading } from '@/components/ui/page-heading';
import { Pagination } from '@/components/ui/pagination';
import { countDrafts, searchDrafts } from '@/db/product-drafts';
import { requireAdmin } from '@/lib/auth/admin';
import { readPage } from '@/lib/http/paging';

const PAGE_SIZE = 20;
const LONGEST_QUERY = 100;

export const metadata = { title: 'Products' };

interface Props {
  searchParams: Promise<{ q?: unknown; page?: unknown }>;
}

export default async function ProductsPage({ searchParams }: Props) {
  await requireAdmin();
  const wanted = await searchParams;
  const q = z.string().catch('').parse(wanted.q).slice(0, LONGEST_QUERY);
  const total = await countDrafts(q);
  const { offset, ...paging } = readPage(wanted.page, total, PAGE_SIZE);
  const products = await searchDrafts(q, offset, PAGE_SIZE);

  return (
    <>
      <PageHeading
        title="Products"
        description={`${total.toLocaleString('en')} ${q ? 'found' : 'in the catalogue'}`}
        actions={
          <>
            <LinkButton href="/admin/products/import" variant="secondary">
              Import and export
            </LinkButton>
            <LinkButton href="/admin/products/new">New product</LinkButton>
          </>
        }
      />
      <form role="search" className="mb-5 flex max-w-lg gap-3">
        <Input
          label="Search products"
          hideLabel
          type="search"
          name="q"
          defaultValue={q}
          maxLength={LONGEST_QUERY}
          placeholder="Title, category or SKU"
          className="flex-1"
        />
        <Button variant="secondary">Search</Button>
      </form>
      {total > 0 ? (
        <ProductTable products={products} />
      ) : (
        <EmptyState title={q ? 'Nothing matches' : 'No products yet'} icon={q ? 'search' : 'bag'}>
          {q ? 'Try fewer words, or part of a SKU.' : 'Add one by hand, or import a CSV file.'}
        </EmptyState>
      )}
      <Pagination
        {...paging}
        hrefOf={(page) => `/admin/products?q=${encodeURIComponent(q)}&page=${page}`}
      />
    </>
  );
}
