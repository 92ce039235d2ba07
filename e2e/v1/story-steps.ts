import { expect } from '@playwright/test';
import { wordsIn } from '@/test/words';
import { press } from '../support/pressing';
import type { PayForStory } from '../support/stories';
import { WidgetsCheckout } from './checkout';
import { subscribe } from './subscribe';

export const pay: PayForStory = async (page, { story, buyer, cards, language }) => {
  const [card, nextCard] = cards;
  const checkout = new WidgetsCheckout(page, language);
  await checkout.signIn({ buyer, asGuest: story.asGuest });
  await expect(checkout.total).toBeVisible();
  // Amazon has picked the good card already.
  if (story.cards) await checkout.chooseCard(card);
  if (story.goods?.includes('subscription')) return void (await subscribe(page, checkout));
  await checkout.reviewAndPlace();
  if (!nextCard) return;

  const isChallenged = story.plot.includes('failed-challenge');
  if (isChallenged) await page.getByRole('button', { name: 'Fail the challenge' }).click();
  await expect(checkout.alert).toBeVisible();
  await checkout.chooseCard(nextCard);
  if (!isChallenged) return press(checkout.placeButton);
  await press(page.getByRole('button', { name: wordsIn(language).like('checkout.newCard.pay') }));
  await page.getByRole('button', { name: 'Pass the challenge' }).click();
};
