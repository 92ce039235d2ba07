import { listSettlements, type Account } from '@/db/settlements/periods';
import { eachRow, type ListedRow } from '@/db/settlements/rows';
import { dayOf } from '@/lib/calendar';
import type { Cell } from '@/lib/csv/write';
import { toDecimal } from '@/lib/money';

const amount =
  (field: 'gross' | 'fee' | 'net' | 'ledgerAmount') =>
  ({ row, settlement }: ListedRow) =>
    row[field] === null ? null : toDecimal(row[field], settlement.currency);

const columns: Record<string, (listed: ListedRow) => Cell> = {
  Date: ({ row }) => dayOf(row.postedAt),
  Settlement: ({ settlement }) => settlement.amazonId,
  Type: ({ row }) => row.type,
  Order: ({ orderNumber }) => orderNumber,
  'Amazon id': ({ row }) => row.transactionId,
  Permission: ({ row }) => row.permissionId,
  'Seller order id': ({ row }) => row.sellerOrderId,
  Description: ({ row }) => row.description,
  Gross: amount('gross'),
  Fee: amount('fee'),
  Net: amount('net'),
  Currency: ({ settlement }) => settlement.currency,
  Match: ({ row }) => row.match,
  'Ledger amount': amount('ledgerAmount'),
  // A Transfer row is the payout of another period.
  'Bank reference': ({ row, settlement }) =>
    row.kind === 'transfer' ? null : settlement.bankReference,
};

/** Every row that was posted from one day to another, both included. */
export async function* payoutRows(
  period: Account & { from?: string; to?: string },
): AsyncGenerator<Cell[]> {
  const { from = '0000', to = '9999' } = period;
  yield Object.keys(columns);
  for (const { id } of (await listSettlements(period)).reverse()) {
    for await (const listed of eachRow(id)) {
      const day = dayOf(listed.row.postedAt);
      if (day >= from && day <= to) yield Object.values(columns).map((cellOf) => cellOf(listed));
    }
  }
}
