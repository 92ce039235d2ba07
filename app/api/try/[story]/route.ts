import { ensureCartId } from '@/lib/cart/cookie';
import { chooseFlow } from '@/lib/checkout/flow';
import { dropDraft } from '@/lib/http/draft';
import { logOut } from '@/lib/http/log-out';
import { answerForm, localRoute, noSuchRoute } from '@/lib/http/stories';
import { settings } from '@/lib/settings';
import { rememberStory } from '@/lib/stories/cookie';
import { findStory } from '@/lib/stories/list';
import { fillCart } from '@/lib/stories/start';
import { flowOf } from '@/lib/stories/story';

/** Sets up a story's cart and flow, and leads to the cart. */
export const POST = localRoute<{ story: string }>(async (request, params) => {
  const story = await findStory(params.story);
  if (!story) return noSuchRoute;

  return answerForm(request, { next: '/cart', refused: '/try' }, async () => {
    const filled = await fillCart(await ensureCartId(), story);
    if (!filled.ok) return filled;
    await chooseFlow(flowOf(story, settings()));
    await rememberStory(story);
    // A card or a code that is left from an earlier checkout would tell another story.
    await dropDraft();
    if (story.asGuest) await logOut();
    return filled;
  });
});
