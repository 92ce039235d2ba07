import { QuantityFields } from '@/components/orders/quantity-fields';
import { Input } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import type { Address } from '@/lib/amazon-pay/address';
import { unshippedLines, valueOf, type OrderRecord } from '@/lib/orders/order-record';
import { extraAllowed } from '@/lib/orders/rules';
import type { Tracking } from '@/lib/orders/tracking';
import { money } from './words';

export function ShipmentFields({ record }: { record: OrderRecord }) {
  const { order } = record;
  const lines = unshippedLines(record);
  const extra = extraAllowed(record);
  return (
    <>
      <p>
        All that is left comes to {money(order, valueOf(record, lines))}. The buyer pays for what
        you ship.
      </p>
      <QuantityFields
        legend="In this parcel"
        lines={lines}
        hintOf={({ quantity }) => `${quantity} left`}
      />
      <TrackingFields />
      <Input
        label="Extra charge"
        name="extra"
        inputMode="decimal"
        disabled={extra === 0}
        hint={
          extra > 0
            ? `Only with the buyer’s agreement. Amazon allows up to ${money(order, extra)} more.`
            : 'Amazon allows nothing above the total on this order.'
        }
      />
    </>
  );
}

export function TrackingFields({ carrier, trackingNumber }: Tracking) {
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Input
        label="Carrier"
        name="carrier"
        maxLength={60}
        placeholder="UPS"
        defaultValue={carrier ?? ''}
      />
      <Input
        label="Tracking number"
        name="trackingNumber"
        maxLength={100}
        defaultValue={trackingNumber ?? ''}
      />
    </div>
  );
}

const addressLabels: [field: keyof Address, label: string][] = [
  ['name', 'Name'],
  ['phoneNumber', 'Phone'],
  ['addressLine1', 'Line 1'],
  ['addressLine2', 'Line 2'],
  ['addressLine3', 'Line 3'],
  ['district', 'District'],
  ['city', 'City'],
  ['county', 'County'],
  ['stateOrRegion', 'State or region'],
  ['postalCode', 'Postal code'],
  ['countryCode', 'Country code'],
];

export function AddressFields({ address }: { address: Address }) {
  return (
    <>
      <Notice tone="warn">
        Amazon’s payment protection covers only the address that the buyer picked at Amazon. Tax and
        delivery stay as they are.
      </Notice>
      <div className="grid grid-cols-2 gap-3">
        {addressLabels.map(([field, label]) => (
          <Input key={field} label={label} name={field} defaultValue={address[field] ?? ''} />
        ))}
      </div>
    </>
  );
}
