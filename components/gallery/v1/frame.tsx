import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import { widgetsConfig } from '@/components/checkout/v1/config';
import { endpoints } from '@/lib/amazon';
import { settings } from '@/lib/settings';
import { V1Gallery } from './gallery';

export function Frame() {
  return (
    <WidgetsProvider config={widgetsConfig()}>
      <V1Gallery imageUrl={endpoints().buttonImage} currency={settings().currency} />
    </WidgetsProvider>
  );
}
