import { Badge, type Tone } from '@/components/ui/badge';
import { Table, Td, Th } from '@/components/ui/table';
import type { Outcome, RowResult } from '@/db/bulk';
import { explain, outcomeLabels } from '@/lib/bulk/results';
import { OrderLink } from '../orders/order-table';
import { actionLabels } from './words';

const tones: Record<Outcome, Tone> = {
  unchecked: 'neutral',
  ready: 'neutral',
  working: 'neutral',
  done: 'good',
  skipped: 'warn',
  held: 'bad',
  refused: 'bad',
  failed: 'bad',
};

export function ResultTable({ results }: { results: RowResult[] }) {
  return (
    <Table label="Rows">
      <thead>
        <tr>
          <Th>Row</Th>
          <Th>Order</Th>
          <Th>Result</Th>
          <Th>Action</Th>
          <Th>Details</Th>
        </tr>
      </thead>
      <tbody>
        {results.map((result) => {
          const { number, orderNumber, orderId, action, sku, quantity } = result.row;
          const line = [quantity || null, sku].filter(Boolean).join(' × ');
          const parcel = [result.row.carrier, result.row.trackingNumber].filter(Boolean).join(' ');
          return (
            <tr key={number}>
              <Td className="text-muted tabular-nums">{number}</Td>
              <Td>{orderId ? <OrderLink order={{ number: orderNumber }} /> : orderNumber}</Td>
              <Td>
                <Badge tone={tones[result.outcome]}>{outcomeLabels[result.outcome]}</Badge>
              </Td>
              <Td>{action && actionLabels[action]}</Td>
              <Td className="min-w-64">
                {explain(result)}
                <span className="block text-muted wrap-anywhere">
                  {[line, parcel].filter(Boolean).join(' · ')}
                </span>
              </Td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
