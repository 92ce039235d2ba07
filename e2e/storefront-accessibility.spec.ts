import { flows } from '@/lib/payments/ways';
import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { filterMenu } from './support/finding';
import { expect, test } from './support/test';
import { flowButton } from './support/ways';

const paths = [
  '/',
  '/search?q=unicorn',
  '/privacy',
  '/terms',
  '/delivery',
  '/seller',
  '/nowhere',
  '/products/breakfast-bowl',
];

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 375],
] as const) {
  test(`the storefront is accessible in ${colorScheme} at ${width} px`, async ({
    page,
    allowConsoleError,
  }) => {
    allowConsoleError(/status of 404/);
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 800 });

    for (const path of paths) {
      await page.goto(path);
      await expect(flowButton(page, flows[0], true)).toBeVisible();
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }

    await page.getByRole('button', { name: en('catalog.purchase.add'), exact: true }).click();
    await expect(page.getByRole('dialog')).toContainText(en('cart.subtotal'));
    await expectAccessible(page);

    await page.getByRole('link', { name: en('cart.review'), exact: true }).click();
    await expect(
      page.getByRole('heading', { name: en('cart.summary'), exact: true }),
    ).toBeVisible();
    await expectAccessible(page);

    await page.goto('/products?sort=name');
    await filterMenu(page, en('catalog.filters.sort')).click();
    await expectAccessible(page);
  });
}

test('the keyboard skips the header', async ({ page }) => {
  await page.goto('/');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: en('shop.header.skip'), exact: true })).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('main').locator(':focus')).toBeVisible();
});
