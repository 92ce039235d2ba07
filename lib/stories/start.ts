import { findCartLines, deleteCartLine } from '@/db/carts';
import { attempt } from '@/db/connection';
import { findCheapestSku } from '@/db/stories';
import { addToCart } from '@/lib/cart/cart';
import { translator } from '@/lib/i18n';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { missingSettings, type Story } from './story';

/** What the story would put in the cart, from whatever is on sale, or why it cannot run here. */
export async function prepare(story: Story): Promise<Result<{ sku: string }>> {
  const t = translator('stories');
  const variables = Object.entries(missingSettings(story, settings()));
  if (variables.length > 0) {
    const command = [...variables.map((pair) => pair.join('=')), 'npm start'].join(' ');
    return fail('conflict', 'other-settings', t('otherSettings'), { command });
  }

  const { goods = ['physical', 'digital'], quantity = 1, plot } = story;
  const units = quantity * (plot.includes('renew') ? 2 : 1);
  for (const kind of goods) {
    const sku = await findCheapestSku(kind, units, settings().currency);
    if (sku) return { ok: true, sku };
  }
  return fail('conflict', 'no-goods', t('noGoods', { kind: story.goods?.[0] ?? 'any' }));
}

/** Replaces what is in the cart. If the story cannot run, the cart stays as it was. */
export async function fillCart(cartId: string, story: Story): Promise<Result> {
  const prepared = await prepare(story);
  if (!prepared.ok) return prepared;
  return attempt(async () => {
    for (const { sku } of await findCartLines(cartId, settings().currency)) {
      await deleteCartLine(cartId, sku);
    }
    return addToCart(cartId, prepared.sku, story.quantity ?? 1);
  });
}
