import { rmSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { wayOfFlow } from '@/lib/payments/ways';
import { readSettings } from '@/lib/settings';
import { listStories } from '@/lib/stories/list';
import { buyerOf, cardsOf, flowOf, missingSettings, type Story } from '@/lib/stories/story';
import { temporaryEnvironment } from '@/scripts/stack/environment';
import { en, wordsIn } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/test';

const stories = await listStories();
const usual = readSettings(await temporaryEnvironment());
rmSync(usual.dataDir, { recursive: true });

const cardOf = (page: Page, { id }: Pick<Story, 'id'>, words = en) => {
  const name = words(`stories.list.${id}.title`);
  return page
    .getByRole('listitem')
    .filter({ has: page.getByRole('heading', { name, exact: true }) });
};
const noteOn = (page: Page, words = en) =>
  page.getByRole('complementary', { name: words('stories.note.label') });

async function begin(page: Page, story: Pick<Story, 'id'>, words = en) {
  await page.goto('/try');
  await cardOf(page, story, words).getByRole('button').click();
  await expect(page).toHaveURL('/cart');
}

for (const story of stories) {
  const env = missingSettings(story, usual);
  const onItsShop =
    Object.keys(env).length > 0 ? test.extend({ env: [env, { scope: 'worker' }] }) : test;

  onItsShop(`the story ${story.id}`, async ({ page, stack, control, allowConsoleError }) => {
    if (story.cards?.[1]) allowConsoleError(/status of 402/);
    const { language, region } = stack.settings;
    const words = wordsIn(language);
    const note = noteOn(page, words);
    const told = { story, buyer: buyerOf[region], cards: cardsOf(story), language };

    await begin(page, story, words);
    for (const text of [told.buyer, ...told.cards]) await expect(note).toContainText(text);
    const way = wayOfFlow(flowOf(story, stack.settings));
    await (await import(`./${way.id}/story-steps.ts`)).pay(page, told);
    await page.waitForURL(/\/orders\/[^/]+$/);

    const move = note.locator('button[name=inStory]');
    const waiting = note.getByText(words('stories.note.waiting'));
    await expect(note).toBeVisible();
    while (await move.isVisible()) await Promise.all([page.waitForEvent('load'), move.click()]);
    // A visitor waits this out. The test need not.
    if (await waiting.isVisible()) await control.advanceClock(45);
    await expect(note).toContainText(words('stories.note.done'));
    await expect(note).toContainText(words.like(`stories.facts.${story.plot.at(-1)}`));

    await note.getByRole('button', { name: words('stories.note.more') }).click();
    await expect(cardOf(page, story, words)).toBeVisible();
    await expect(note).toHaveCount(0);
  });
}

test('the banner leads to the list, where a story for other settings says how to start it', async ({
  page,
}) => {
  await page.goto('/');
  await page.getByRole('link', { name: en('shop.banner.stories'), exact: true }).click();
  await expect(page.getByRole('heading', { level: 3 })).toHaveCount(stories.length);
  for (const story of stories) {
    const variables = Object.entries(missingSettings(story, usual));
    const card = cardOf(page, story);
    await expect(card.getByRole('button')).toHaveCount(variables.length > 0 ? 0 : 1);
    for (const pair of variables) await expect(card).toContainText(pair.join('='));
  }
  await expectAccessible(page);
});

test('the note can be dismissed, and the cart stays', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await begin(page, { id: 'refund' });
  await expectAccessible(page);
  await noteOn(page)
    .getByRole('button', { name: en('stories.note.dismiss') })
    .click();
  await expect(noteOn(page)).toHaveCount(0);
  await page.reload();
  await expect(page.getByRole('heading', { name: en('cart.summary') })).toBeVisible();
  await expect(noteOn(page)).toHaveCount(0);
});

test('with no story, a guest plays the merchant by the link to their order', async ({
  page,
  shopper,
  control,
  merchant,
}) => {
  await shopper.addToCart('MUG-EVERYDAY');
  const number = await shopper.pay(control);
  const { headers } = await shopper.send('POST', `/api/orders/${number}/play/ship`);
  await page.goto(headers.location);
  const move = (name: string) =>
    page.getByRole('button', { name: en(`stories.moves.${name}.label`), exact: true });
  await expect(move('ship')).toHaveCount(0);
  await expectAccessible(page);

  // The page is now out of date, as after a double click or in a second tab.
  const twin = () => shopper.send('POST', `/api/orders/${number}/play/charge-back`);
  await Promise.all([twin(), twin()]);
  await move('refund').click();
  await expect(page.getByText(en('stories.refusals.not-now'))).toBeInViewport();

  const { total, chargedBack, disputes } = await merchant.order(number);
  expect({ chargedBack, disputes: disputes.length }).toEqual({ chargedBack: total, disputes: 1 });
});
