import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import { buttonLanguage, widgetsConfig } from '@/components/checkout/v1/config';
import { LOGIN_SCOPE } from '@/lib/auth/v1/login-with-amazon';
import type { LoginProps } from '../login';
import { WidgetsLogin } from './widgets-login';

export function Login(props: LoginProps) {
  return (
    <WidgetsProvider config={widgetsConfig()}>
      <WidgetsLogin {...props} scope={LOGIN_SCOPE} language={buttonLanguage()} />
    </WidgetsProvider>
  );
}
