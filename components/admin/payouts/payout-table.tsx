import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { Table, Td, Th } from '@/components/ui/table';
import type { Payout } from '@/lib/settlements/payouts';
import { money, Period, sumLabels, sums } from './parts';

export function PayoutTable({ payouts }: { payouts: Payout[] }) {
  const shown = sums.filter((sum) => sum !== 'other' || payouts.some(({ other }) => other !== 0));
  return (
    <section>
      <h2 className="mb-4 font-display text-xl">Periods</h2>
      <Table label="Periods">
        <thead>
          <tr>
            <Th>Period</Th>
            {shown.map((sum) => (
              <Th key={sum} numeric>
                {sumLabels[sum]}
              </Th>
            ))}
            <Th numeric>Transfer</Th>
          </tr>
        </thead>
        <tbody>
          {payouts.map((payout) => (
            <tr key={payout.id}>
              <Td>
                <Link href={`/admin/payouts/${payout.id}`} className="link font-medium">
                  <Period {...payout} />
                </Link>
              </Td>
              {shown.map((sum) => (
                <Td key={sum} numeric className={payout[sum] === 0 ? 'text-muted' : ''}>
                  {money(payout[sum], payout.currency)}
                </Td>
              ))}
              <Td numeric>
                {payout.differingTransfer !== null && <Badge tone="bad">Differs</Badge>}{' '}
                <span className={payout.transfer === null ? 'text-muted' : 'font-medium'}>
                  {transferOf(payout)}
                </span>
                <span className="block font-mono text-xs text-muted">{payout.bankReference}</span>
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </section>
  );
}

export function transferOf({ transfer, net, currency }: Payout): string {
  if (transfer !== null) return money(transfer, currency);
  return net > 0 ? 'Not seen yet' : 'Nothing to pay';
}
