import { z } from 'zod';
import type { OrderFilter } from '@/db/order-lists';
import { addDays, startOfDay } from '@/lib/calendar';

/** The order list's filters by name, in the order of its menu. */
export const views = {
  'to-ship': {
    label: 'Ready to ship',
    statuses: ['confirmed', 'partly-shipped'],
    waitingFor: null,
    isInReach: true,
  },
  pending: { label: 'Payment pending', statuses: ['pending'] },
  declined: { label: 'Card declined', waitingFor: 'card' },
  'past-due': { label: 'Renewal past due', waitingFor: 'retry' },
  'on-hold': { label: 'On hold', waitingFor: 'merchant' },
  shipped: { label: 'Shipped or closed', statuses: ['shipped', 'closed'] },
  canceled: { label: 'Cancelled', statuses: ['canceled'] },
  abandoned: { label: 'Abandoned checkouts', statuses: ['abandoned'] },
  'out-of-reach': { label: 'Out of reach', isInReach: false },
} satisfies Record<string, OrderFilter & { label: string }>;

const day = z.iso.date().optional().catch(undefined);

/** What a URL asks of the order list. A value that makes no sense is left out. */
export const searchSchema = z.object({
  q: z.string().max(100).optional().catch(undefined),
  view: z
    .custom<keyof typeof views>((name) => Object.hasOwn(views, String(name)))
    .optional()
    .catch(undefined),
  from: day,
  to: day,
});

export type Search = z.infer<typeof searchSchema>;

export function filterFor({ q, view, from, to }: Search): OrderFilter {
  return {
    ...(view && views[view]),
    text: q,
    from: from ? startOfDay(from) : undefined,
    before: to ? startOfDay(addDays(to, 1)) : undefined,
  };
}

export function queryFor(search: Search): URLSearchParams {
  return new URLSearchParams(Object.entries(search).filter(([, value]) => value));
}
