'use client';

import { createContext, use, type ReactNode } from 'react';
import type { CheckoutConfig } from './checkout-js';

const CheckoutContext = createContext<CheckoutConfig | null>(null);

/** Holds the Checkout v2 settings. checkout.js loads only once something inside needs it. */
export function CheckoutProvider(props: { config: CheckoutConfig; children: ReactNode }) {
  return <CheckoutContext value={props.config}>{props.children}</CheckoutContext>;
}

export function useCheckoutConfig(): CheckoutConfig {
  const config = use(CheckoutContext);
  if (!config) throw new Error('Amazon Pay buttons need a <CheckoutProvider> above them.');
  return config;
}
