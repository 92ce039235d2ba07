import { LinkButton } from '@/components/ui/button';
import { PageHeading } from '@/components/ui/page-heading';

export default function AdminNotFound() {
  return (
    <PageHeading
      title="Not found"
      description="The back office has nothing at this address."
      actions={<LinkButton href="/admin">Back to the dashboard</LinkButton>}
    />
  );
}
