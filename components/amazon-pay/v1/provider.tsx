'use client';

import { createContext, use, type ReactNode } from 'react';
import type { WidgetsConfig } from './widgets-js';

const WidgetsContext = createContext<WidgetsConfig | null>(null);

/** Holds the Checkout v1 settings. Widgets.js loads only once something inside needs it. */
export function WidgetsProvider(props: { config: WidgetsConfig; children: ReactNode }) {
  return <WidgetsContext value={props.config}>{props.children}</WidgetsContext>;
}

export function useWidgetsConfig(): WidgetsConfig {
  const config = use(WidgetsContext);
  if (!config) throw new Error('Amazon Pay widgets need a <WidgetsProvider> above them.');
  return config;
}
