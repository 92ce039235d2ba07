import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import type { Order } from '@/db/orders';
import { loginPath } from '@/lib/auth/return-path';
import { currentCustomer } from '@/lib/auth/session';
import { findOwnOrder } from '@/lib/orders/access';
import { needsKey } from '@/lib/orders/links';
import { startedBy } from '@/lib/subscriptions/access';

export interface OwnPageProps {
  params: Promise<{ number: string }>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** The first line of each of an order's pages. `page` is what follows the number in its path. */
export function requireOwnOrder(props: OwnPageProps, page = ''): Promise<Order> {
  return admit(props, (number) => `/orders/${number}${page}`);
}

export async function requireOwnSubscription(props: OwnPageProps, page = '') {
  const firstOrder = await admit(props, (number) => `/subscriptions/${number}${page}`);
  return (await startedBy(firstOrder)) ?? notFound();
}

async function admit({ params, searchParams }: OwnPageProps, pathOf: (number: string) => string) {
  const { number } = await params;
  const { key, ...rest } = await searchParams;
  const query = new URLSearchParams(
    Object.entries(rest).map(([name, text]) => [name, String(text)]),
  );
  const withoutKey = pathOf(number) + (query.size > 0 ? `?${query}` : '');

  const order = await findOwnOrder(number, typeof key === 'string' ? key : null);
  if (!order) {
    if (key === undefined && (await canLogIn())) redirect(loginPath(withoutKey));
    notFound();
  }
  if (key !== undefined && !(await needsKey(order))) redirect(withoutKey);
  return order;
}

/** Browsers say where a request comes from. A program does not, and is better served by a 404. */
async function canLogIn(): Promise<boolean> {
  return (await headers()).has('sec-fetch-site') && !(await currentCustomer());
}
