import { QuantityFields } from '@/components/orders/quantity-fields';
import { Checkbox } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import type { BuyerRequest } from '@/db/buyer-requests';
import { quantityIn } from '@/lib/books/balances';
import { doubtAboutRefund } from '@/lib/orders/buyer/receipt';
import { linesIn } from '@/lib/orders/buyer/requests';
import { unitsToRefund, unitsToRestock } from '@/lib/orders/buyer/units-owed';
import type { OrderRecord } from '@/lib/orders/order-record';
import { workOutRefund } from '@/lib/orders/refund-request';
import { refundOptions } from '../orders/refund-options';
import { money } from '../orders/words';

export function ReceiptFields({ record, request }: { record: OrderRecord; request: BuyerRequest }) {
  const isNew = request.state === 'approved';
  const owed = unitsToRefund(record, request);
  const doubt = owed.length > 0 && doubtAboutRefund(record);
  const worked = owed.length > 0 ? workOutRefund(record, { lines: owed }) : null;
  const canRefund = worked?.ok !== false;
  const worth = worked?.ok
    ? `${money(record.order, worked.amount)}, if all of them came.`
    : worked?.message;

  return (
    <>
      {isNew && (
        <QuantityFields
          legend="What came back"
          lines={linesIn(record.order, request)}
          hintOf={({ sku, quantity }) => {
            const refunded = quantity - quantityIn([{ units: owed }], sku);
            return `${quantity} announced${refunded > 0 ? `, ${refunded} refunded since` : ''}`;
          }}
        />
      )}
      {isNew && unitsToRestock(record, request).length > 0 && (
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
        {refundOptions(record).services.map(({ name, label }) => (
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
