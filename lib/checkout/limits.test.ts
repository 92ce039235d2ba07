import { eq } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { db, transaction } from '@/db/connection';
import { prices, variants } from '@/db/schema/catalog';
import { listPlanChanges } from '@/lib/subscriptions/plan-change';
import { loadRecord } from '@/lib/subscriptions/subscription-record';
import { changeSettings } from '@/test/database';
import { succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { firstWay, subscribe, ways, waysWith } from '@/test/ways';

const download = { address: null };
/** So many memberships of 48.00 a year that one charge is over the cap. */
const yearsOverCap = ({ monthlyCap }) => Math.ceil(monthlyCap / 40);

const sandbox = useSandbox({ seed: true });
beforeAll(() =>
  transaction(async () => {
    await db().update(prices).set({ amount: 4_000_000 }).where(eq(prices.sku, 'KETTLE'));
    await db().update(variants).set({ stock: 100 }).where(eq(variants.sku, 'KETTLE'));
  }),
);

test.each(ways)(
  '$name refuses a total above what Amazon takes at once, by its limit',
  async (way) => {
    const refusal = /^total-over-limit: .*\$150,000\.00/;
    await expect(way.review(sandbox, { KETTLE: 4 })).rejects.toThrow(refusal);
    succeeded(await (await way.review(sandbox, { KETTLE: 3 })).place());
  },
);

test.each(waysWith('subscriptions'))(
  '$name starts no trial that it could never charge',
  async (way) => {
    const refused = way.subscribe(sandbox, { 'CLUB-YEARLY': yearsOverCap(way) }, download);
    await expect(refused).rejects.toThrow('plan-over-limit');
    await expect(refused).rejects.toThrow(`$${way.monthlyCap.toLocaleString('en-US')}.00`);
    const subscriber = await way.subscribe(sandbox, { 'CLUB-YEARLY': 2 }, download);
    expect((await subscriber.read()).status).toBe('active');
  },
);

test('no plan above the cap is offered to a subscriber', async () => {
  const offered = async (count) => {
    const { id } = await subscribe(sandbox, { 'CLUB-MONTHLY': count }, download);
    return (await listPlanChanges(await loadRecord(id))).map(({ plan }) => plan.line.sku);
  };
  expect(await offered(1)).toContain('CLUB-YEARLY');
  expect(await offered(yearsOverCap(firstWay))).not.toContain('CLUB-YEARLY');
});

test.each(ways)('on $name a refusal is no outage, and an outage is no refusal', async (way) => {
  const { place } = await way.review(sandbox, { 'MUG-EVERYDAY': 1 });
  const undo = changeSettings(way.wrongKey.env);
  expect(await place()).toMatchObject({
    kind: 'conflict',
    code: 'amazon-refused',
    details: { reason: way.wrongKey.reason },
  });
  undo();

  await sandbox.control.setFaults({ calls: [{ action: '*', mode: 'error' }] });
  expect(await place()).toMatchObject({ kind: 'unavailable', code: 'amazon-unavailable' });
});
