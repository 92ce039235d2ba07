import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Notice } from '@/components/ui/notice';
import { Table, Td, Th } from '@/components/ui/table';
import type { ImportReport } from '@/lib/catalog/csv/import';
import { ImportNotes } from './import-notes';

const sources = {
  simple: 'this shop’s columns',
  shopify: 'Shopify’s products',
  'shopify-inventory': 'Shopify’s inventory',
  woocommerce: 'WooCommerce’s products',
};

/** The children come before the list of products, which can be long. */
export function ImportResult({ report, children }: { report: ImportReport; children: ReactNode }) {
  const { applied, counts, preview } = report;
  if (counts.problems > 0) return <Problems report={report} />;

  return (
    <>
      <Notice tone={applied ? 'good' : 'neutral'} title={applied ? 'Imported' : 'Preview'}>
        <p>
          {counts.added} new, {counts.changed} changed, {counts.unchanged} unchanged. Read as{' '}
          {sources[report.layout]}, in {report.encoding}.
        </p>
      </Notice>
      <ImportNotes report={report} />
      {children}
      <ul className="divide-y rounded-card border text-sm empty:hidden">
        {preview.map(({ action, handle, title, details }) => (
          <li key={handle} className="flex items-start justify-between gap-4 px-4 py-3">
            <div className="min-w-0 wrap-anywhere">
              <p className="font-medium">{title}</p>
              {details.map((detail) => (
                <p key={detail} className="text-muted">
                  {detail}
                </p>
              ))}
            </div>
            <Badge tone={action === 'New' ? 'good' : 'neutral'}>{action}</Badge>
          </li>
        ))}
      </ul>
      <Remainder count={counts.added + counts.changed - preview.length} />
    </>
  );
}

function Problems({ report }: { report: ImportReport }) {
  const { counts, problems } = report;
  return (
    <>
      <Notice tone="bad" title="This file cannot be imported yet">
        Correct the cells below, then choose the file again. Nothing has changed.
      </Notice>
      <Table label="Problems">
        <thead>
          <tr>
            <Th>Row</Th>
            <Th>Column</Th>
            <Th>Cause</Th>
          </tr>
        </thead>
        <tbody className="align-top">
          {problems.map(({ row, column, message }, index) => (
            <tr key={index}>
              <Td className="tabular-nums">{row}</Td>
              <Td>{column}</Td>
              <Td>{message}</Td>
            </tr>
          ))}
        </tbody>
      </Table>
      <Remainder count={counts.problems - problems.length} />
      <ImportNotes report={report} />
    </>
  );
}

function Remainder({ count }: { count: number }) {
  return count > 0 && <p className="text-sm text-muted">And {count.toLocaleString('en')} more.</p>;
}
