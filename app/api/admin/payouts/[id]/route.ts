import { findSettlement } from '@/db/settlements/periods';
import { listRows } from '@/db/settlements/rows';
import { adminRoute } from '@/lib/http/admin';
import { readPage } from '@/lib/http/paging';
import { json } from '@/lib/http/route';
import { fail } from '@/lib/result';
import { payoutJson, rowJson } from '@/lib/settlements/json';
import { findPayout } from '@/lib/settlements/payouts';
import { removeSettlement } from '@/lib/settlements/upload';

const PAGE_SIZE = 500;
const noSuchPayout = fail('not-found', 'not-found', 'There is no such payout.');

export const GET = adminRoute<{ id: string }>(async (request, { id }) => {
  const payout = await findPayout(id);
  if (!payout) return noSuchPayout;
  const wanted = new URL(request.url).searchParams.get('page');
  const { offset, ...paging } = readPage(wanted, payout.rowCount, PAGE_SIZE);
  const rows = await listRows(id, offset, PAGE_SIZE);
  return json({ ...payoutJson(payout), ...paging, rows: rows.map(rowJson) });
});

export const DELETE = adminRoute<{ id: string }>(async (_, { id }) => {
  if (!(await findSettlement(id))) return noSuchPayout;
  await removeSettlement(id);
  return json({ id });
});
