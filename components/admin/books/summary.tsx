import { Table, Td, Th } from '@/components/ui/table';
import type { Summary } from '@/lib/books/report';
import { formatMoney } from '@/lib/money';
import type { Currency } from '@/lib/regions';

interface Row {
  labels: string[];
  gross: number;
  tax: number;
}

export function BooksSummary({ summary, currency }: { summary: Summary; currency: Currency }) {
  const { ofKinds, byRate, total } = summary;
  const rare = [
    { labels: ['Extra charges'], ...ofKinds('extra') },
    { labels: ['Chargebacks won'], ...ofKinds('chargeback-won') },
    { labels: ['Not yet explained'], ...ofKinds('unassigned') },
  ];
  const kinds = [
    { labels: ['Sales'], ...ofKinds('sale') },
    { labels: ['Refunds'], ...ofKinds('refund') },
    { labels: ['Goodwill'], ...ofKinds('goodwill') },
    { labels: ['Chargebacks'], ...ofKinds('chargeback') },
    ...rare.filter(({ gross }) => gross !== 0),
  ];
  const rates = byRate.map(({ taxRegion, taxRate, ...sums }) => ({
    labels: [taxRegion, taxRate === null ? 'Not recorded' : `${taxRate}%`],
    ...sums,
  }));

  const shared = { total, currency };
  return (
    <>
      <Sums title="What moved" headings={['Kind']} rows={kinds} {...shared} />
      <Sums title="Tax by region and rate" headings={['Region', 'Rate']} rows={rates} {...shared} />
    </>
  );
}

interface SumsProps {
  title: string;
  headings: string[];
  rows: Row[];
  total: Omit<Row, 'labels'>;
  currency: Currency;
}

function Sums({ title, headings, rows, total, currency }: SumsProps) {
  const amounts = ({ gross, tax }: Omit<Row, 'labels'>) =>
    [gross - tax, tax, gross].map((amount, index) => (
      <Td key={index} numeric className="sm:w-40">
        {formatMoney(amount, currency, 'en')}
      </Td>
    ));

  return (
    <div>
      <h2 className="mb-3 font-display text-xl">{title}</h2>
      <Table label={title}>
        <thead>
          <tr>
            {[...headings, 'Net', 'Tax', 'Gross'].map((heading, index) => (
              <Th key={heading} numeric={index >= headings.length}>
                {heading}
              </Th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.labels.join()}>
              {row.labels.map((label) => (
                <Td key={label} className="whitespace-nowrap">
                  {label}
                </Td>
              ))}
              {amounts(row)}
            </tr>
          ))}
          <tr className="font-semibold">
            <Td colSpan={headings.length}>Kept</Td>
            {amounts(total)}
          </tr>
        </tbody>
      </Table>
    </div>
  );
}
