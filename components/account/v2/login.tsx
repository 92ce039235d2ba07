import { CheckoutProvider } from '@/components/amazon-pay/v2/provider';
import { checkoutConfig } from '@/components/checkout/v2/config';
import type { LoginProps } from '../login';
import { SignInLogin } from './sign-in-login';

export function Login(props: LoginProps) {
  return (
    <CheckoutProvider config={checkoutConfig()}>
      <SignInLogin {...props} />
    </CheckoutProvider>
  );
}
