import { copyFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { swapInBackup, writeBackup } from '@/db/backup';
import { driver } from '@/db/connection';
import { listStrays, markStrayHandled } from '@/db/restores';
import { shopFile } from '@/db/sqlite-file';
import { randomId } from '@/lib/ids';
import { drain } from '@/lib/jobs/background';
import { close, refund, ship } from '@/lib/orders/actions';
import { settings } from '@/lib/settings';
import { run } from '@/test/command';
import { changeSettings } from '@/test/database';
import { act, after, agreedBooks, reload, succeeded, timelineOf } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { passDays } from '@/test/subscriptions';
import { firstWay, placeOrder, ways, waysWith } from '@/test/ways';
import { catchUpAfterRestore } from './catch-up';
import { traceNotified } from './strays';

// Backups are of SQLite, and the schema takes its dialect as it loads.
vi.hoisted(() => (process.env.DATABASE_URL = ''));
const sandbox = useSandbox({ seed: true, env: { DATABASE_URL: '' } });
afterEach(async () => {
  for (const { id } of await listStrays()) await markStrayHandled(id);
});

const mug = { 'MUG-EVERYDAY': 1 };
const live = () => shopFile(settings().dataDir);
const newFile = () => join(settings().dataDir, `${randomId()}.db`);
const strayNumbers = async () => (await listStrays()).map((stray) => stray.orderNumber).sort();

function backUp() {
  const backup = newFile();
  writeBackup(live(), backup);
  return backup;
}

async function whileStopped(work) {
  await drain();
  await driver().close();
  Reflect.deleteProperty(globalThis, Symbol.for('storefront.database'));
  return work();
}

test('a backup taken among orders is whole, and its restore names every later payment', async () => {
  const placed = [(await placeOrder(sandbox, mug)).order.number];
  const backup = newFile();
  let isCopying = true;
  const copying = run('backup', backup).finally(() => (isCopying = false));
  while (isCopying) {
    const { order } = ways[placed.length % ways.length];
    placed.push((await order(sandbox, { 'GUIDE-JOURNAL': 1 })).order.number);
  }
  await copying;
  placed.push((await ways.at(-1).order(sandbox, mug)).order.number);

  const copy = new Sqlite(backup, { readonly: true });
  const kept = copy.prepare('select number from orders').pluck().all();
  expect(copy.pragma('foreign_key_check')).toEqual([]);
  copy.close();
  expect(kept).toContain(placed[0]);
  expect(statSync(backup).mode & 0o077).toBe(0);

  const ledger = await sandbox.control.ledger();
  const output = await whileStopped(() => run('restore', backup));
  expect(await strayNumbers()).toEqual(placed.filter((number) => !kept.includes(number)).sort());
  expect(output).toContain(`order ${placed.at(-1)}`);
  expect(await sandbox.control.ledger()).toEqual(ledger);
  expect(await catchUpAfterRestore()).toBeNull();
});

test.each(ways)(
  'a $name order that was shipped since is flagged, and not charged again',
  async ({ order }) => {
    const record = await order(sandbox, mug);
    const backup = backUp();
    await act(record, ship('first', {}));
    await whileStopped(() => swapInBackup(backup, live()));

    await catchUpAfterRestore();
    expect(await timelineOf(record)).toContain('restored');
    expect(succeeded(await act(record, ship('again', {}))).record.order.stage.status).toBe(
      'shipped',
    );
    expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: record.order.bill.total });
  },
);

test('a part that was shipped since can be shipped again, though the rest was closed', async () => {
  const record = await placeOrder(sandbox, { 'MUG-EVERYDAY': 2 });
  const one = { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] };
  const backup = backUp();
  await act(record, ship('first', one));
  await act(record, close);
  await whileStopped(() => swapInBackup(backup, live()));

  await catchUpAfterRestore();
  expect(await act(record, ship('both', {}))).toMatchObject({ code: 'not-allowed' });
  succeeded(await act(record, ship('again', one)));
  expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 3241 });
});

test.for(waysWith('lists'))(
  'on $name a new refund is not mistaken for one that the backup lacks',
  async (way) => {
    const record = await way.order(sandbox, mug);
    await act(record, ship('ship', {}));
    const backup = backUp();
    await act(record, refund('lost', { amount: 100 }));
    await whileStopped(() => swapInBackup(backup, live()));

    await catchUpAfterRestore();
    await act(record, refund('new', { amount: 100 }));
    await after(sandbox, 60, record);
    expect(await agreedBooks(sandbox, record)).toMatchObject({ refunded: 200 });
  },
);

test.each(waysWith('subscriptions'))(
  'a $name renewal that the backup lacks is found, and not billed twice',
  async (way) => {
    const subscriber = await way.subscribe(sandbox, { 'SUB-250-2WEEKS': 1 });
    const backup = backUp();
    await passDays(sandbox, 15);
    const charged = await subscriber.charges();
    expect(charged).toHaveLength(2);
    await whileStopped(() => swapInBackup(backup, live()));

    await catchUpAfterRestore();
    expect(await strayNumbers()).not.toEqual([]);
    await passDays(sandbox, 0);
    expect(await subscriber.charges()).toEqual(charged);
    expect(await strayNumbers()).toEqual([]);
  },
);

test('with the old database gone, checkouts and notifications are the leads', async () => {
  const reviews = [];
  for (const way of ways) reviews.push(await way.review(sandbox, mug));
  await firstWay.review(sandbox, mug);
  const backup = backUp();

  const paid = [];
  for (const { pay } of reviews) paid.push(succeeded(await pay()).record);
  const unheardOf = await placeOrder(sandbox, { 'GUIDE-JOURNAL': 1 });

  // Put back by hand, a backup is still known for one.
  await whileStopped(() => {
    rmSync(live());
    copyFileSync(backup, live());
  });
  await catchUpAfterRestore();
  expect(await strayNumbers()).toEqual(paid.map(({ order }) => order.number).sort());

  const { amazonId } = unheardOf.payment.permission;
  for (const id of [amazonId, amazonId, paid[0].payment.permission.amazonId]) {
    await traceNotified({ protocol: firstWay.name, amazonId: id });
  }
  const { total } = unheardOf.order.bill;
  const captured = firstWay.has('lists') ? total : 0;
  expect((await listStrays()).slice(paid.length)).toMatchObject([{ amazonId, total, captured }]);
});

test('catching up fails while Amazon does not answer, and is owed until it has', async () => {
  const record = await placeOrder(sandbox, mug);
  const backup = backUp();
  await whileStopped(() => {
    writeFileSync(live(), 'damaged '.repeat(1000));
    swapInBackup(backup, live());
  });

  const undo = changeSettings(firstWay.wrongKey.env);
  onTestFinished(undo);
  await expect(catchUpAfterRestore()).rejects.toThrow('Amazon could not be asked');
  undo();
  expect(await catchUpAfterRestore()).not.toBeNull();
  expect((await reload(record)).order.stage.status).toBe('confirmed');
});

test('nothing is replaced under a running shop, or by a file that is no backup', async () => {
  const backup = backUp();
  const junk = newFile();
  writeFileSync(junk, 'not a database '.repeat(100));
  await driver().migrate();
  expect(() => writeBackup(live(), backup)).toThrow('exists already');
  expect(() => swapInBackup(backup, live())).toThrow('Stop the shop first');

  await whileStopped(() => {
    const files = readdirSync(settings().dataDir);
    expect(() => swapInBackup(junk, live())).toThrow("as a shop's database");
    expect(() => swapInBackup(newFile(), live())).toThrow('There is no database');
    expect(readdirSync(settings().dataDir)).toEqual(expect.arrayContaining(['shop.db']));
    expect(files).toEqual(expect.arrayContaining(readdirSync(settings().dataDir)));
  });
});
