import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { SubmitButton } from '@/components/ui/submit-button';
import { Table, Td, Th } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import type { Promotion } from '@/db/promotions';
import { now } from '@/lib/clock';
import { formatMoney } from '@/lib/money';
import { LOCALE } from '../orders/words';

interface Props {
  promotions: Promotion[];
  setActive: (code: string, active: boolean) => Promise<void>;
}

export function PromotionTable({ promotions, setActive }: Props) {
  return (
    <Table label="Promo codes">
      <thead>
        <tr>
          <Th>Code</Th>
          <Th>Status</Th>
          <Th className="max-sm:hidden">Last day</Th>
          <Th numeric className="max-sm:hidden">
            Uses
          </Th>
          <Th>
            <span className="sr-only">Switch</span>
          </Th>
        </tr>
      </thead>
      <tbody>
        {promotions.map((promotion) => {
          const { code, expiresAt, uses, useLimit, active } = promotion;
          return (
            <tr key={code}>
              <Td>
                <Link href={`/admin/promotions/${code}`} className="font-medium hover:underline">
                  {code}
                </Link>
                <p className="text-muted">{describe(promotion)}</p>
              </Td>
              <Td>
                <Status promotion={promotion} />
              </Td>
              <Td className="max-sm:hidden">
                {expiresAt ? (
                  <Time date={new Date(expiresAt.getTime() - 1)} locale={LOCALE} />
                ) : (
                  'No end'
                )}
              </Td>
              <Td numeric className="max-sm:hidden">
                {useLimit === null ? uses : `${uses} of ${useLimit}`}
              </Td>
              <Td numeric>
                <form action={setActive.bind(null, code, !active)}>
                  <SubmitButton variant="secondary" size="sm">
                    Switch {active ? 'off' : 'on'} <span className="sr-only">{code}</span>
                  </SubmitButton>
                </form>
              </Td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}

function describe({ kind, value, currency }: Promotion): string {
  if (currency) return `${formatMoney(value, currency, 'en')} off`;
  return kind === 'percent' ? `${value}% off` : 'Free delivery';
}

function Status({ promotion: { active, expiresAt, uses, useLimit } }: { promotion: Promotion }) {
  if (!active) return <Badge>Off</Badge>;
  if (expiresAt && expiresAt <= now()) return <Badge tone="warn">Expired</Badge>;
  if (useLimit !== null && uses >= useLimit) return <Badge tone="warn">Used up</Badge>;
  return <Badge tone="good">On</Badge>;
}
