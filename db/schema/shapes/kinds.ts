// The browser reads these too, so they stand apart from their tables.

export const bulkActions = ['ship', 'track', 'refund', 'cancel', 'close'] as const;
/** Tracking numbers come only in a file. */
export const selectionActions = ['ship', 'refund', 'cancel', 'close'] as const;
export type BulkAction = (typeof bulkActions)[number];

export const promotionKinds = ['percent', 'fixed', 'free-delivery'] as const;
export type PromotionKind = (typeof promotionKinds)[number];

export const alertKinds = [
  'order',
  'hold',
  'dispute',
  'return',
  'cancellation',
  'expiry',
  'dead-job',
  'problem',
] as const;
export type AlertKind = (typeof alertKinds)[number];
