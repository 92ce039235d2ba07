import { Button } from '@/components/ui/button';

/** Downloads what is to ship, as the file that the warehouse fills in. */
export function ExportButton({ onlyNew, children }: { onlyNew?: boolean; children: string }) {
  return (
    <form method="post" action={`/api/admin/warehouse/export${onlyNew ? '?only=new' : ''}`}>
      <Button variant="secondary" size="sm">
        {children}
      </Button>
    </form>
  );
}
