import { z } from 'zod';
import { adminRoute } from '@/lib/http/admin';
import { readJson } from '@/lib/http/body';
import { json } from '@/lib/http/route';
import { lineName } from '@/lib/orders/bill-rows';
import { MOST_SLIPS, printSlips } from '@/lib/warehouse/packing-slips';

const body = z.strictObject({ orders: z.array(z.string().max(40)).min(1).max(MOST_SLIPS) });

/** What the slips say, for a program that prints its own. */
export const POST = adminRoute(async (request) => {
  const asked = await readJson(request, body);
  if (!asked.ok) return asked;
  const { slips, leftOut } = await printSlips(asked.data.orders);
  return json({
    slips: slips.map(({ order: { number, bill, wishes }, address, rest }) => ({
      number,
      address,
      lines: (rest ?? bill.lines)
        .filter(({ ships }) => ships)
        .map((line) => ({ sku: line.sku, name: lineName(line), quantity: line.quantity })),
      delivery: bill.delivery?.name ?? null,
      giftWrap: bill.giftWrap?.name ?? null,
      wishes,
    })),
    leftOut,
  });
});
