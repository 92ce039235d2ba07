import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { Table, Td, Th } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import type { Run } from '@/db/bulk';
import type { Feed } from '@/db/feeds';
import { LOCALE } from '../orders/words';

const feedStates: Record<Feed['state'], string> = {
  new: 'Being sent',
  submitted: 'Submitted',
  accepted: 'Waiting for the report',
  reported: 'Reading the report',
  ended: 'Done',
};

export function RunTable({ runs }: { runs: Run[] }) {
  return (
    <section>
      <h2 className="mb-4 font-display text-xl">Recent work</h2>
      <Table label="Recent work">
        <thead>
          <tr>
            <Th>Source</Th>
            <Th>Stage</Th>
            <Th>Made</Th>
            <Th numeric>Rows</Th>
          </tr>
        </thead>
        <tbody>
          {runs.map(({ id, name, stage, createdAt, size }) => (
            <tr key={id}>
              <Td className="min-w-40">
                <Link href={`/admin/bulk/${id}`} className="link font-medium wrap-anywhere">
                  {name}
                </Link>
              </Td>
              <Td>
                {stage === 'starting' || stage === 'started' ? (
                  <Badge tone="good">Started</Badge>
                ) : (
                  <Badge>Preview</Badge>
                )}
              </Td>
              <Td className="whitespace-nowrap text-muted">
                <Time date={createdAt} locale={LOCALE} withTime />
              </Td>
              <Td numeric>{size.toLocaleString('en')}</Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </section>
  );
}

export function FeedTable({ feeds }: { feeds: Feed[] }) {
  return (
    <section>
      <h2 className="mb-4 font-display text-xl">Batch feeds to Amazon</h2>
      <Table label="Batch feeds">
        <thead>
          <tr>
            <Th>Operation</Th>
            <Th>State</Th>
            <Th>Amazon’s id</Th>
            <Th>Made</Th>
            <Th numeric>Requests</Th>
          </tr>
        </thead>
        <tbody>
          {feeds.map(({ id, action, state, error, amazonId, createdAt, size }) => (
            <tr key={id}>
              <Td className="font-medium">{action}</Td>
              <Td>
                <Badge tone={error ? 'warn' : state === 'ended' ? 'good' : 'neutral'}>
                  {error ? 'Sent singly' : feedStates[state]}
                </Badge>
                {error && <span className="mt-1 block text-muted">{error}</span>}
              </Td>
              <Td className="text-muted tabular-nums">{amazonId}</Td>
              <Td className="whitespace-nowrap text-muted">
                <Time date={createdAt} locale={LOCALE} withTime />
              </Td>
              <Td numeric>{size.toLocaleString('en')}</Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </section>
  );
}
