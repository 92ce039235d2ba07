import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { z } from 'zod';
import { addressSchema } from '../buyers/address';
import { billedAt, homeAddress, testBuyer } from '../buyers/buyers';
import { CHALLENGE_RESULTS, GOOD_CARD, TEST_CARDS } from '../buyers/cards';
import { issueAccessToken, SCOPES } from '../buyers/tokens';
import { completeChallenge } from '../payments/authentication';
import { choose, fixCard } from '../payments/buyer-choices';
import { closePermission, createPermission } from '../payments/permissions';
import { requirePermission } from '../payments/records';
import type { Sandbox } from '../sandbox';
import { readJson } from './requests';

const card = z.enum(TEST_CARDS.map(({ tail }) => tail));

/** Who is buying, and what they pick. Null leaves the address or card unchosen. */
export const buyerChoiceSchema = z.object({
  address: addressSchema.nullish(),
  card: card.nullish(),
  billingAddress: addressSchema.nullish(),
  buyer: z.string().optional(),
  /** Requests with the same one are the same Amazon account. */
  browserId: z.string().optional(),
});

export function resolveBuyerChoice(sandbox: Sandbox, choice: z.infer<typeof buyerChoiceSchema>) {
  const buyer = testBuyer(sandbox.config.region, choice.browserId ?? randomUUID(), choice.buyer);
  const { address = homeAddress(buyer), card = GOOD_CARD } = choice;
  return { buyer: billedAt(buyer, choice.billingAddress), address, card };
}

const draft = z.strictObject({
  ...buyerChoiceSchema.shape,
  consent: z.boolean().default(true),
  /** Whether an AddressBook widget was drawn. By default, whether there is an address. */
  needsAddress: z.boolean().optional(),
  currency: z.string().optional(),
  scopes: z.array(z.enum(SCOPES)).default([...SCOPES]),
});
const change = z.strictObject({
  address: addressSchema.nullish(),
  card: card.nullish(),
  billingAddress: addressSchema.nullish(),
  consent: z.boolean().optional(),
});
const newCard = z.strictObject({ card: card.optional() });
const challenge = z.strictObject({ result: z.enum(CHALLENGE_RESULTS).optional() });

const KINDS = { 'order-references': 'order', 'billing-agreements': 'agreement' } as const;

/** What a buyer would do in the widgets, at their bank or on Amazon's site. */
export function buyerRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();
  const { store } = sandbox;

  for (const [collection, kind] of Object.entries(KINDS)) {
    routes.post(`/${collection}`, async (c) => {
      const body = await readJson(c, draft);
      const choice = resolveBuyerChoice(sandbox, body);
      return store.transaction(() => {
        const { id } = createPermission(sandbox, {
          ...choice,
          kind,
          origin: 'v1',
          needsAddress: body.needsAddress ?? choice.address !== null,
          consent: kind === 'agreement' && body.consent,
          currency: body.currency,
        });
        return c.json({ id, accessToken: issueAccessToken(sandbox, choice.buyer, body.scopes) });
      });
    });

    routes.patch(`/${collection}/:id`, async (c) => {
      const choices = await readJson(c, change);
      const { id } = requirePermission(sandbox, c.req.param('id'), kind);
      return c.json(store.transaction(() => choose(sandbox, id, choices)));
    });
  }

  routes.post('/permissions/:id/challenge', async (c) => {
    const { result } = await readJson(c, challenge);
    return c.json(completeChallenge(sandbox, c.req.param('id'), result));
  });

  routes.post('/permissions/:id/fix-card', async (c) => {
    const body = await readJson(c, newCard);
    return c.json(store.transaction(() => fixCard(sandbox, c.req.param('id'), body.card)));
  });

  routes.post('/billing-agreements/:id/end', (c) => {
    const { id } = requirePermission(sandbox, c.req.param('id'), 'agreement');
    return c.json(store.transaction(() => closePermission(sandbox, id, 'BuyerClosed')));
  });

  return routes;
}
