import { readFile } from 'node:fs/promises';
import { expectAccessible } from '../support/accessibility';
import { placeOrders, SLOW, stage } from '../support/bulk';
import { logInAsAdmin } from '../support/login';
import { expect, test } from '../support/test';

// These stories hold feeds, move the clock and kill the shop.
test.use({ group: 'bulk' });
test.afterEach(({ control }) => control.planFeeds({ mode: 'normal' }));

async function expectPaidOnce({ merchant, control }, numbers) {
  const ledger = await control.ledger();
  for (const number of numbers) {
    const { status, total, captured } = await merchant.order(number);
    const atAmazon = ledger.filter(({ sellerOrderId }) => sellerOrderId === number);
    expect({ status, captured }).toEqual({ status: 'shipped', captured: total });
    expect(atAmazon).toMatchObject([{ captured: total.amount }]);
  }
}

async function upload(page, name, buffer) {
  await page.getByRole('link', { name: 'Bulk work' }).click();
  await page.getByLabel('Choose a CSV file').setInputFiles({ name, mimeType: 'text/csv', buffer });
}

const figure = (page, label) => page.locator(`dt:text-is("${label}") + dd`);

test('the merchant ships 50 orders of both protocols from a file with two bad rows', async ({
  page,
  stack,
  control,
  allowConsoleError,
}) => {
  test.setTimeout(240_000);
  const numbers = await placeOrders(stack, 50, (index) => (index % 5 < 2 ? 'redirect' : 'widgets'));
  const header = 'Order number;Action;Amount;Carrier;Tracking number';
  const rows = numbers.map((number, index) => `${number.toLowerCase()};ship;;UPS;1Z${index}`);
  rows.splice(1, 0, 'NOSUC-HORDR;ship;;;', `${numbers[0]};teleport;;;`);
  await logInAsAdmin(page, stack.settings.adminPassword);

  allowConsoleError(/status of 400.*notes\.csv/);
  await upload(page, 'notes.csv', Buffer.from('nothing to see'));
  await expect(page.getByText('The file has no header row.')).toBeVisible();
  await upload(page, 'warehouse.csv', Buffer.from([header, ...rows].join('\r\n')));
  await expect(stage(page, 'Preview')).toBeVisible(SLOW);
  await expect(figure(page, 'Problems')).toHaveText('2');
  await expect(page.getByText('There is no such order.')).toBeVisible();
  await expect(page.getByText('"teleport" is not an action.')).toBeVisible();
  await expectAccessible(page);

  // While Amazon sits on the feed, the 20 single calls and the 2 bad rows have their results.
  await control.planFeeds({ mode: 'hold' });
  await page.getByRole('button', { name: 'Carry out 50 rows' }).dblclick();
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', '22', SLOW);
  await expectAccessible(page);
  await control.planFeeds({ mode: 'normal' });
  await expect(stage(page, 'Finished')).toBeVisible(SLOW);
  await expect(figure(page, 'Done')).toHaveText('50');
  await expectPaidOnce(stack, numbers);

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download results' }).click();
  const results = await readFile(await (await download).path(), 'utf8');
  expect(results.match(/,Done,/g)).toHaveLength(50);
  expect(results).toContain('NOSUC-HORDR,ship,,,,,3,Not possible,There is no such order.');
  await page.getByRole('link', { name: 'Show only problems' }).click();
  await expect(page.getByRole('row')).toHaveCount(3);

  const savedAgain = `\ufeff${[header, ...rows.reverse()].join('\n')}`;
  await upload(page, 'warehouse again.csv', Buffer.from(savedAgain, 'utf16le'));
  await expect(stage(page, 'Preview')).toBeVisible(SLOW);
  await expect(figure(page, 'Skipped')).toHaveText('50');
  await expect(page.getByRole('button', { name: /Carry out/ })).toBeHidden();

  await page.getByRole('link', { name: 'Bulk work' }).click();
  await expect(page.getByRole('row', { name: /^Capture Done .* 30$/ })).toBeVisible();
  await expectAccessible(page);
});

test('the books agree after the shop is killed in mid-batch and no notification comes', async ({
  stack,
  control,
  merchant,
}) => {
  test.setTimeout(180_000);
  const numbers = await placeOrders(stack, 12);
  const run = await merchant.uploadBulk(`order,action\n${numbers.join(',ship\n')},ship`);
  const status = async () => (await merchant.bulkProgress(run)).status;
  const newestFeed = async () => (await control.feeds())[0];
  await expect.poll(status, SLOW).toBe('preview');

  await control.setFaults({ ipn: 'drop' });
  await control.planFeeds({ mode: 'hold', after: 5 });
  await merchant.startBulk(run);
  await expect.poll(newestFeed, SLOW).toMatchObject({ successful: 5, reportId: null });
  await stack.shop.kill();
  await control.planFeeds({ mode: 'normal' });
  await expect.poll(newestFeed).toMatchObject({ successful: 12, reportId: expect.any(String) });

  await stack.shop.start();
  await merchant.reconcile();
  expect(await status()).toBe('running');
  await control.advanceClock(7 * 60 * 60);
  await expect.poll(status, SLOW).toBe('finished');
  await expectPaidOnce(stack, numbers);
});
