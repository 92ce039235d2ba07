import { QuantityFields } from '@/components/orders/quantity-fields';
import { Checkbox } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import type { BuyerRequest } from '@/db/buyer-requests';
import { quantityIn } from '@/lib/books/balances';
import { doubtAboutRefund } from '@/lib/orders/buyer/receipt';
import { linesIn } from '@/lib/orders/buyer/requests';
import { unitsToRefund, unitsToRestock } from '@/lib/orders/buyer/units-owed';
import type { OrderFile } from '@/lib/orders/order-file';
import { workOutRefund } from '@/lib/orders/refund-request';
import { refundOptions } from '../orders/refund-options';
import { money } from '../orders/words';

export function ReceiptFields({ file, request }: { file: OrderFile; request: BuyerRequest }) {
  const isNew = request.state === 'approved';
  const owed = unitsToRefund(file, request);
  const doubt = owed.length > 0 && doubtAboutRefund(file);
  const worked = owed.length > 0 ? workOutRefund(file, { lines: owed }) : null;
  const canRefund = worked?.ok !== false;
  const worth = worked?.ok
    ? `${money(file.order, worked.amount)}, if all of them came.`
    : worked?.message;

  return (
    <>
      {isNew && (
        <QuantityFields
          legend="What came back"
          lines={linesIn(file.order, request)}
          hintOf={({ sku, quantity }) => {
            const refunded = quantity - quantityIn([{ units: owed }], sku);
            return `${quantity} announced${refunded > 0 ? `, ${refunded} refunded since` : ''}`;
          }}
        />
      )}
      {isNew && unitsToRestock(file, request).length > 0 && (
        <Checkbox name="restock" label="Put them back in stock" />
      )}
      {doubt && <Notice tone="warn">{doubt}</Notice>}
      <fieldset>
        <legend className="mb-2 font-medium">Refund</legend>
        <Checkbox
          type="radio"
          name="refund"
          value="true"
          required
          defaultChecked={canRefund && !doubt}
          disabled={!canRefund}
          label="Refund the goods"
          hint={worth ?? 'They are refunded already, so nothing more is sent for them.'}
        />
        {refundOptions(file).services.map(({ name, label }) => (
          <Checkbox key={name} name={name} label={`${label} too`} className="ml-8" />
        ))}
        <Checkbox
          type="radio"
          name="refund"
          value="false"
          defaultChecked={!canRefund}
          label="Refund nothing"
        />
      </fieldset>
    </>
  );
}
