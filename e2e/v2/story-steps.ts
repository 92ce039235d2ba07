import { wordsIn } from '@/test/words';
import type { PayForStory } from '../support/stories';
import { payInPopup, V2Checkout } from './checkout';

export const pay: PayForStory = async (page, { story, buyer, cards, language }) => {
  const checkout = new V2Checkout(page, language);
  if (story.flow === 'buy-now') return payInPopup(await checkout.openPopup(buyer));

  const subscribes = story.goods?.includes('subscription');
  const words = wordsIn(language);
  const name = words(subscribes ? 'checkout.subscribe' : 'checkout.placeOrder');
  for (const card of cards) {
    await checkout.goToAmazon();
    await checkout.choose({ card });
    await checkout.main.getByRole('button', { name, exact: true }).click();
    if (card === cards.at(-1)) return;
    await page.waitForURL('/orders/**');
    await checkout.main.getByRole('link', { name: words('order.backToCart') }).click();
  }
};
