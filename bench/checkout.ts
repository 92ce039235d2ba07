import assert from 'node:assert/strict';
import { round, underLoad, withPeakMemory, type Load } from './load';
import { checkOut, settle, withShop } from './shop';
import { withVendure } from './vendure';

const WARM_UP = { clients: 8, seconds: 20 };
const RUN = { clients: 8, seconds: 15 };

type Figures = Load & { mebibytes: number };

export async function benchCheckouts({ withPeer }: { withPeer: boolean }): Promise<void> {
  const ours = { 'Checkout v1': await measureShop('v1'), 'Checkout v2': await measureShop('v2') };
  const peer = withPeer ? await measureVendure() : null;

  const rows = Object.entries({ ...ours, ...(peer && { Vendure: peer }) }).map(
    ([name, figures]) => ({
      name,
      'checkouts/s': round(figures.perSecond, 1),
      'p95 ms': round(figures.p95),
      MiB: round(figures.mebibytes),
      ...(peer && {
        'rate ×': round(figures.perSecond / peer.perSecond, 2),
        'p95 ×': round(figures.p95 / peer.p95, 2),
        'memory ×': round(figures.mebibytes / peer.mebibytes, 2),
      }),
    }),
  );
  console.table(rows);
}

function measureShop(protocol: 'v1' | 'v2'): Promise<Figures> {
  return withShop(async (stack, database) => {
    const turn = () => checkOut(stack, protocol);
    const finish = () => settle(stack);
    const warmUp = await underLoad(turn, { ...WARM_UP, finish });
    const run = await withPeakMemory(stack.shop.pid, () => underLoad(turn, { ...RUN, finish }));

    const checkouts = warmUp.count + run.count;
    const count = (from: string) => database.prepare(`select count(*) from ${from}`).pluck().get();
    const captured = (await stack.control.ledger()).filter(
      (payment) => Number(payment.captured) > 0,
    );
    assert.equal(captured.length, checkouts, 'payments captured at Amazon');
    assert.equal(count("orders where status = 'confirmed'"), checkouts, 'orders confirmed');
    assert.equal(count(`jobs where state != 'done' and run_at < ${Date.now()}`), 0, 'jobs due');
    assert.ok(Number(count('notifications')) >= checkouts, 'notifications stored');
    return run;
  });
}

function measureVendure(): Promise<Figures> {
  return withVendure(async ({ pid, checkOut: turn }) => {
    await underLoad(turn, WARM_UP);
    return withPeakMemory(pid, () => underLoad(turn, RUN));
  });
}
