import { LinkButton } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { printSlips } from '@/lib/warehouse/packing-slips';
import { PackingSlip } from '../orders/packing-slip';
import { PrintButton } from '../orders/print-button';

interface Props {
  numbers: string[];
  back: { href: string; label: string };
}

/** A sheet for each order. Drawing it counts as printing it, since a browser does not tell. */
export async function Slips({ numbers, back }: Props) {
  const { slips, leftOut } = await printSlips(numbers);
  return (
    <>
      <div className="mb-6 max-w-3xl space-y-4 print:hidden">
        <div className="flex justify-between gap-3">
          <LinkButton href={back.href} variant="secondary">
            {back.label}
          </LinkButton>
          {slips.length > 0 && <PrintButton />}
        </div>
        {leftOut.length > 0 && (
          <Notice tone="warn" title="No packing slip" className="wrap-anywhere">
            {leftOut.map(({ number, reason }) => (
              <p key={number}>
                {number}: {reason}
              </p>
            ))}
          </Notice>
        )}
      </div>
      <div className="space-y-6 print:space-y-0">
        {slips.map((slip) => (
          <PackingSlip key={slip.order.id} {...slip} />
        ))}
      </div>
    </>
  );
}
