import { Button } from '@/components/ui/button';
import { Input, Select } from '@/components/ui/field';
import { views, type Search } from '@/lib/orders/search';

export function OrderFilters({ search }: { search: Search }) {
  return (
    <form role="search" className="mb-5 grid grid-cols-2 items-end gap-3 md:flex md:flex-wrap">
      <Input
        label="Search"
        type="search"
        name="q"
        defaultValue={search.q}
        maxLength={100}
        placeholder="Number, name, e-mail or Amazon id"
        className="col-span-2 min-w-56 flex-1"
      />
      <Select label="Status" name="view" defaultValue={search.view} className="col-span-2">
        <option value="">All orders</option>
        {Object.entries(views).map(([name, { label }]) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </Select>
      <Input label="From" type="date" name="from" defaultValue={search.from} />
      <Input label="To" type="date" name="to" defaultValue={search.to} />
      <Button variant="secondary" className="col-span-2">
        Filter
      </Button>
    </form>
  );
}
