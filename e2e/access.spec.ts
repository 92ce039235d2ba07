import type { Shopper } from '@/scripts/clients/shopper';
import {
  acquireBelongings,
  HOME,
  MUG,
  newCustomer,
  type Belongings,
} from './support/access/belongings';
import { findRoutes, findServerActions } from './support/access/discovery';
import {
  guardedRoutes as guardedInShop,
  openActions,
  openRoutes as openInShop,
} from './support/access/routes';
import { accesses } from './support/access/ways';
import { expect, test } from './support/test';

// A shop of its own, because a month passes in it.
test.use({ group: 'access' });

const openRoutes = [...accesses.flatMap((way) => way.openRoutes), ...openInShop];
// The first way's come late, as the owner's tries there can pay for the cart that the others need.
const guardedInWays = accesses.map((way) => way.guardedRoutes).reverse();
const guardedRoutes = Object.assign({}, ...guardedInWays, guardedInShop);
const startingPages = accesses.flatMap((way) => way.startingPages ?? []);
const checkouts = accesses.flatMap((way) => way.checkouts ?? []);

const isBackOffice = (route: string) =>
  /^\w+ (\/api)?\/admin(\/|$)/.test(route) && !openRoutes.includes(route);

/** Sends every attempt at the buyers' routes, and says what came of each. */
async function walk(visitor: Shopper, own: Belongings) {
  const outcomes = [];
  for (const [route, attempts] of Object.entries(guardedRoutes)) {
    const [method, ownPath] = route.split(' ');
    for (const { path = ownPath, body } of await attempts(own, visitor)) {
      const { status, headers, reply } = await visitor.send(method, path, body);
      const request = `${method} ${path} ${JSON.stringify(body ?? '')}`;
      const answer = `${headers.location} ${JSON.stringify(reply)}`;
      const secrets = [HOME.name, HOME.addressLine1, '?key=', ...own.orders];
      const told = secrets.filter((text) => answer.includes(text) && !request.includes(text));
      const isRefused =
        status === 404 ||
        /\/(cart|checkout\/address\?.*)$/.test(headers.location ?? '') ||
        (startingPages.includes(route) && status === 200 && told.length === 0);
      outcomes.push({ route, request, status, told, isRefused });
    }
  }
  return outcomes;
}

/** The back office's pages, routes and actions are found, and need no list. Gives the open ones. */
async function walkBackOffice(visitor: Shopper, { subscriptions: [number] }: Belongings) {
  const fill = (path: string) => path.replace('[number]', number).replace(/\[.+?\]+/g, '1');
  const open = [];
  for (const route of findRoutes().filter(isBackOffice)) {
    const [method, path] = route.split(' ');
    const { status, headers } = await visitor.send(method, fill(path));
    if (status !== 401 && headers.location !== '/admin/login') open.push(route);
  }
  for (const { id, name, page } of findServerActions()) {
    if (openActions.includes(name)) continue;
    const { headers } = await visitor.send('POST', fill(page), [number], { 'next-action': id });
    if (!headers['x-action-redirect']?.startsWith('/admin/login;')) open.push(name);
  }
  return open;
}

test('every route is listed in support/access/routes.ts, or in its way’s access.ts', () => {
  const listed = [...openRoutes, ...Object.keys(guardedRoutes)];
  const found = findRoutes().filter((route) => !isBackOffice(route));
  expect(found.sort()).toEqual(listed.sort());
});

test('the owner gets in by each route, and is never given a key', async ({ stack }) => {
  const owner = await newCustomer(stack);
  const own = await acquireBelongings(owner, stack, checkouts);
  expect(await owner.call('GET', '/account')).not.toContain('?key=');

  const outcomes = await walk(owner, own);
  const entered = outcomes.filter(({ isRefused }) => !isRefused).map(({ route }) => route);
  expect([...new Set(entered)]).toEqual(Object.keys(guardedRoutes));
  expect(outcomes.filter(({ told }) => told.includes('?key='))).toEqual([]);
});

test('nobody else does, on the first day or after retention', async ({ stack }) => {
  test.slow();
  const { control, merchant } = stack;
  const owner = await newCustomer(stack);
  const own = await acquireBelongings(owner, stack, checkouts);

  const loggedOut = stack.newShopper();
  for (const cookie of owner.cookies) loggedOut.cookies.set(...cookie);
  await loggedOut.send('POST', '/api/auth/logout');
  const others = { stranger: stack.newShopper(), customer: await newCustomer(stack), loggedOut };

  async function expectAllKeptOut() {
    await merchant.reconcile();
    await control.advanceClock(60);
    await merchant.reconcile();
    const ledger = await control.ledger();

    for (const [who, visitor] of Object.entries(others)) {
      await visitor.addToCart(MUG);
      const outcomes = await walk(visitor, own);
      const breaches = outcomes.filter(({ isRefused, told }) => !isRefused || told.length > 0);
      expect(breaches, who).toEqual([]);
      expect(await walkBackOffice(visitor, own), who).toEqual([]);
    }
    expect(await control.ledger()).toEqual(ledger);
    for (const number of own.subscriptions) {
      expect((await owner.subscription(number)).status).toBe('active');
    }
  }

  await test.step('on the first day', expectAllKeptOut);

  const { repeatFirstOrder } = own;
  await control.advanceClock(31 * 24 * 3600);
  await repeatFirstOrder();
  // Retention runs at start, and then hourly.
  await stack.shop.restart();
  await expect(() => expect(repeatFirstOrder()).rejects.toThrow('unknown-quote')).toPass();

  await test.step('after retention', expectAllKeptOut);
});
