import { Notice } from '@/components/ui/notice';
import { translator } from '@/lib/i18n';

export type Query = Promise<Record<string, string | string[] | undefined>>;

/** Why the form that led back here did nothing. */
export async function Refusal({ query }: { query: Query }) {
  const { refused } = await query;
  if (refused !== 'too-many' && refused !== 'not-now') return null;
  return (
    <Notice tone="bad" className="mb-6">
      {translator('stories.refusals')(refused)}
    </Notice>
  );
}
