import { currentBuyer } from '@/lib/http/checkout';
import { json, route } from '@/lib/http/route';
import { toPrice } from '@/lib/money';
import { availablePoints } from '@/lib/promotions/benefits';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';

/** How many points the visitor can redeem on their cart, and what they would take off. */
export const GET = route(async (request) => {
  const buyer = await currentBuyer(request);
  const points = buyer ? await availablePoints(buyer) : 0;
  return json({ points, worth: toPrice(points * store.points.worth, settings().currency) });
});
