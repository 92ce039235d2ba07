import { CheckoutButton, CheckoutProvider } from 'unofficial-amazon-pay/react';
import { endpoints, setting } from '@/lib/amazon';
import { PRICE } from '@/lib/orders';
import { signButton } from './actions';

export default function ProductPage() {
  const config = {
    scriptUrl: endpoints().checkoutScript,
    merchantId: setting('AMAZON_PAY_MERCHANT_ID'),
    publicKeyId: setting('AMAZON_PAY_PUBLIC_KEY_ID'),
    ledgerCurrency: PRICE.currencyCode,
    sandbox: true,
  };

  return (
    <CheckoutProvider config={config}>
      <h1>One mug</h1>
      <p>Stoneware, 350 ml. ${PRICE.amount}, delivered.</p>
      <CheckoutButton placement="Product" sign={signButton} />
    </CheckoutProvider>
  );
}
