import { Badge } from '@/components/ui/badge';
import { Table, Td, Th } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import type { ListedRow } from '@/db/settlements/rows';
import { LOCALE } from '../orders/words';
import { money, OrderLink, PayoutLink } from './parts';

export function RowTable({ label, rows }: { label: string; rows: ListedRow[] }) {
  return (
    <Table label={label}>
      <thead>
        <tr>
          <Th>Posted</Th>
          <Th>Type</Th>
          <Th>Order</Th>
          <Th numeric>Gross</Th>
          <Th numeric>Fee</Th>
          <Th numeric>Net</Th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ row, settlement, orderNumber }) => (
          <tr key={row.id}>
            <Td className="whitespace-nowrap">
              <Time date={row.postedAt} locale={LOCALE} />
              <span className="block text-xs">
                <PayoutLink {...settlement} />
              </span>
            </Td>
            <Td>
              {row.type} <span className="text-muted">{row.description}</span>
              <span className="block font-mono text-xs whitespace-nowrap text-muted">
                {row.transactionId ?? row.permissionId}
              </span>
            </Td>
            <Td>
              {orderNumber && <OrderLink number={orderNumber} />}
              {row.match === 'unmatched' && <Badge tone="warn">Unmatched</Badge>}
              <span className="block text-xs text-muted">
                {row.match === 'amount' && 'By its amount'}
                {row.match === 'unmatched' && row.sellerOrderId}
              </span>
            </Td>
            <Td numeric>
              {money(row.gross, settlement.currency)}
              {row.ledgerAmount !== null && row.ledgerAmount !== row.gross && (
                <span className="block text-xs font-medium text-bad">
                  The shop has {money(row.ledgerAmount, settlement.currency)}
                </span>
              )}
            </Td>
            <Td numeric>{money(row.fee, settlement.currency)}</Td>
            <Td numeric>{money(row.net, settlement.currency)}</Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
