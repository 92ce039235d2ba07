import type { BulkAction } from '@/db/schema/shapes/kinds';

export const actionLabels: Record<BulkAction, string> = {
  ship: 'Ship',
  track: 'Add tracking',
  refund: 'Refund',
  cancel: 'Cancel',
  close: 'Close',
};

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
