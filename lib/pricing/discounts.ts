import type { PromotionKind } from '@/db/schema/shapes/kinds';
import { share } from '@/lib/money';
import { store } from '@/store.config';

/** What the buyer has asked for and may have. `lib/promotions/` decides that. */
export interface Benefits {
  promotion?: { code: string; kind: PromotionKind; value: number };
  points?: number;
}

export type Discounts = ReturnType<typeof discountsOn>;

interface Costs {
  goods: number;
  delivery: number;
  wrapping: number;
}

/**
 * What a code, and then points, take off. Neither is used beyond what it can pay for, and one
 * minor unit always stays, because Amazon cannot charge nothing.
 */
export function discountsOn(costs: Costs, { promotion, points: offered = 0 }: Benefits) {
  const room = Math.max(0, costs.goods + costs.delivery + costs.wrapping - 1);
  const byCode = promotion ? Math.min(worthOf(promotion, costs), room) : 0;
  const offDelivery = promotion?.kind === 'free-delivery' ? byCode : 0;
  const offGoods = byCode - offDelivery;

  const { worth } = store.points;
  const payable = Math.min(costs.goods - offGoods, room - byCode);
  const count = Math.min(offered, Math.floor(payable / worth));
  return {
    promo: promotion && byCode > 0 ? { code: promotion.code, amount: byCode } : null,
    points: count > 0 ? { count, amount: count * worth } : null,
    offGoods: offGoods + count * worth,
    offDelivery,
  };
}

function worthOf({ kind, value }: NonNullable<Benefits['promotion']>, costs: Costs): number {
  if (kind === 'free-delivery') return costs.delivery;
  return kind === 'percent' ? share(costs.goods, value, 100) : Math.min(value, costs.goods);
}
