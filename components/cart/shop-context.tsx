'use client';

import { createContext, use, type ReactNode } from 'react';
import type { OwnField } from '@/lib/checkout/own-fields';
import type { Visitor } from '@/lib/checkout/visitor';
import type { Messages } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import type { Currency } from '@/lib/regions';
import { useVisitor } from './use-visitor';

/** What Client Components need of the region. Plain strings keep next-intl out of the browser. */
export interface ShopFacts {
  locale: string;
  currency: Currency;
  taxIncluded: boolean;
  freeDeliveryFrom?: number;
  checkoutFields: OwnField[];
  text: Omit<Messages['cart'], 'problems'>;
  errorText: Messages['shop']['error'];
}

type Shop = ShopFacts & ReturnType<typeof useVisitor> & { money: (amount: number) => string };

const ShopContext = createContext<Shop | null>(null);

interface Props {
  facts: ShopFacts;
  /** Known on a page rendered for this request. A cached page starts without. */
  visitor?: Visitor;
  children: ReactNode;
}

export function ShopProvider({ facts, visitor, children }: Props) {
  const state = useVisitor(visitor, facts.text.offline);
  const money = (amount: number) => formatMoney(amount, facts.currency, facts.locale);
  return <ShopContext value={{ ...facts, ...state, money }}>{children}</ShopContext>;
}

export function useShop(): Shop {
  const shop = use(ShopContext);
  if (!shop) throw new Error('useShop needs a ShopProvider above it');
  return shop;
}
