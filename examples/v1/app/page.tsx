import { WidgetsProvider } from 'unofficial-amazon-pay/react';
import { endpoints, setting } from '@/lib/amazon';
import { PRICE } from '@/lib/orders';
import { Checkout } from './checkout';

export default function ProductPage() {
  const config = {
    scriptUrl: endpoints().widgetsScript,
    sellerId: setting('AMAZON_PAY_MERCHANT_ID'),
    clientId: setting('AMAZON_LOGIN_CLIENT_ID'),
    returnUrl: `${setting('APP_URL')}/`,
  };

  return (
    <WidgetsProvider config={config}>
      <h1>One mug</h1>
      <p>Stoneware, 350 ml. ${PRICE.Amount}, delivered.</p>
      <Checkout />
    </WidgetsProvider>
  );
}
