import { useUpgradedShop } from './upgraded-shop';
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { driver } from '@/db/connection';
import { run } from '../command';

// Backups are of SQLite, and the schema takes its dialect as it loads.
vi.hoisted(() => (process.env.DATABASE_URL = ''));
const { release, amazon, merchant, visitor, moneyOf, ordersThatWere } = await useUpgradedShop();
const { orders, backupFile } = release;

test('a backup of the release restores, and what was charged since is not charged again', async () => {
  const shipped = ordersThatWere('confirmed');
  for (const number of shipped) await merchant.ship(number);
  const shopper = visitor();
  await shopper.addToCart('MUG-EVERYDAY');
  const lost = await shopper.pay(amazon);

  // A shop that is stopped gets no notifications.
  await amazon.setFaults({ ipn: 'drop' });
  await amazon.advanceClock(1);
  await driver().close();
  const backup = readFileSync(backupFile);
  expect(await run('restore', backupFile)).toContain(`Amazon knows it as order ${lost}`);
  expect(readFileSync(backupFile).equals(backup)).toBe(true);
  Reflect.deleteProperty(globalThis, Symbol.for('storefront.database'));

  for (const number of shipped) {
    expect(await merchant.ship(number)).toMatchObject({ status: 'shipped' });
    expect(await moneyOf(number)).toEqual({ captured: '69.88', refunded: '0.00' });
  }
  const path = `/api/admin/orders/${orders['v1 restocked']}`;
  const { reply } = release.answers.find((answer) => answer.path === path);
  expect(await merchant.call('GET', path)).toMatchObject(reply);
});
