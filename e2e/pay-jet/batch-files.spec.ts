import { text } from 'node:stream/consumers';
import { expectAccessible } from '../support/accessibility';
import { becomeAdmin } from '../support/login';
import { expect, test } from '../support/test';

test.use({ region: 'de', env: { AMAZON_PAY_GATEWAY: 'pay-jet' } });

test('a merchant carries a batch file to the gateway, and its result back', async ({
  page,
  stack,
  shopper,
  control,
  merchant,
}) => {
  await shopper.addToCart('MUG-EVERYDAY');
  const number = await shopper.pay(control);
  await becomeAdmin(page, stack.settings.adminPassword);
  await page.goto('/admin/bulk');
  const upload = (label, name, content) =>
    page
      .getByLabel(label)
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

  await upload('Choose a CSV file', 'today.csv', `order,action\n${number},ship`);
  await page.getByLabel('As a batch file for Pay-Jet').check();
  await page.getByRole('button', { name: 'Carry out 1 row' }).click();
  await page.getByRole('link', { name: 'Take the batch file to Pay-Jet' }).click();
  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download', exact: true }).click();
  await expectAccessible(page);

  const download = await downloading;
  const content = await text(await download.createReadStream());
  const { result } = await control.payJet.sendBatch({
    name: download.suggestedFilename(),
    content,
  });
  await upload('Choose a result file', result.name, result.content);
  await expect(page.getByText('Read 1 record: 1 new to the shop, 0 failed')).toBeVisible();
  await expect(page.getByText('Result read', { exact: true })).toBeVisible();
  await expect.poll(async () => (await merchant.order(number)).status).toBe('shipped');
});
