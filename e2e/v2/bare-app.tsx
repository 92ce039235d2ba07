import { BuyNowButton } from '@/components/amazon-pay/v2/buy-now-button';
import { ChangeButton } from '@/components/amazon-pay/v2/change-button';
import { CheckoutButton } from '@/components/amazon-pay/v2/checkout-button';
import { CheckoutProvider } from '@/components/amazon-pay/v2/provider';
import { SignInButton } from '@/components/amazon-pay/v2/sign-in-button';
import { config, mount } from '../support/bare-app';

mount({ CheckoutButton, SignInButton, ChangeButton, BuyNowButton }, (part) => (
  <CheckoutProvider config={{ ...config.checkout }}>{part}</CheckoutProvider>
));
