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

  const answer = (name: string) => page.getByRole('button', { name }).click();
  if (card === '8320') {
    await answer('Fail the challenge');
    // The order's own page now asks for a card.
    await page.waitForURL(/\/payment\b/);
    await checkout.chooseCard(nextCard);
    await press(page.getByRole('button', { name: wordsIn(language).like('checkout.newCard.pay') }));
  } else if (nextCard) {
    await expect(checkout.alert).toBeVisible();
    await checkout.chooseCard(nextCard);
    await press(checkout.placeButton);
  }
  if (cards.at(-1) === '3220') await answer('Pass the challenge');
};
