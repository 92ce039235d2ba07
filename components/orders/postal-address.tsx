import { addressLines } from '@/lib/address-layout';
import type { Address } from '@/lib/amazon-pay/address';

/** Every line that has text, in the order of the address's country. The locale names the country. */
export function PostalAddress({ address, locale }: { address: Address; locale: string }) {
  return (
    <address className="whitespace-pre-line not-italic">
      {addressLines(address, locale).join('\n')}
    </address>
  );
}
