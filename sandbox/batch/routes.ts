import { Hono, type Context } from 'hono';
import { readJson } from '../control/requests';
import { oneEvery } from '../mws/operations';
import { successReply } from '../mws/replies';
import { limitMwsBody, serveMws, type MwsAction } from '../mws/routes';
import type { XmlChildren } from '../mws/xml';
import type { Sandbox } from '../sandbox';
import { makeAuthorizedOrders, ordersSchema } from './authorized-orders';
import { feedPlanSchema, feeds } from './feeds';
import {
  getFeedSubmissionList,
  getFeedSubmissionListByNextToken,
  getFeedSubmissionResult,
  getReport,
  submitFeed,
} from './operations';

const VERSION = '2009-01-01';
const NAMESPACE = `http://mws.amazonaws.com/doc/${VERSION}/`;
const PATHS = ['/', `/Feeds/${VERSION}`, `/Reports/${VERSION}`];

/** The Feeds and Reports APIs, as far as payment batches need them. */
export function batchRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();

  routes.on(
    'POST',
    PATHS,
    (c, next) => limitMwsBody(carriesFeed(c) ? 128 : 1)(c, next),
    async (c) => {
      const body = Buffer.from(await c.req.arrayBuffer());
      const form = carriesFeed(c) ? '' : body.toString();
      const md5 = c.req.header('content-md5');
      return serveMws(sandbox, c, form, VERSION, (name) => findAction(sandbox, name, body, md5));
    },
  );

  routes.get('/_control/feeds', (c) => {
    return c.json({ ...sandbox.feedRunner.plan, feeds: feeds.latest(sandbox, 200) });
  });
  routes.put('/_control/feeds', async (c) => {
    sandbox.feedRunner.plan = await readJson(c, feedPlanSchema);
    void sandbox.feedRunner.run();
    return c.json(sandbox.feedRunner.plan);
  });

  routes.post('/_control/authorized-orders', async (c) => {
    return c.json({ orders: makeAuthorizedOrders(sandbox, await readJson(c, ordersSchema)) });
  });

  return routes;
}

/** SubmitFeed has its parameters in the query, because its body is the feed. */
function carriesFeed(c: Context): boolean {
  return c.req.query('Action') === 'SubmitFeed';
}

function findAction(
  sandbox: Sandbox,
  name: string,
  body: Buffer,
  md5?: string,
): MwsAction | undefined {
  const wrap = (result: XmlChildren) => successReply(name, result, NAMESPACE);
  switch (name) {
    case 'SubmitFeed':
      return {
        quota: oneEvery(120, 15),
        answer: (params) => wrap(submitFeed(sandbox, params, body, md5)),
      };
    case 'GetFeedSubmissionList':
      return {
        quota: oneEvery(45, 10),
        answer: (params) => wrap(getFeedSubmissionList(sandbox, params)),
      };
    case 'GetFeedSubmissionListByNextToken':
      return { answer: (params) => wrap(getFeedSubmissionListByNextToken(sandbox, params)) };
    case 'GetFeedSubmissionResult':
      return {
        quota: oneEvery(60, 15),
        answer: (params) => getFeedSubmissionResult(sandbox, params),
      };
    case 'GetReport':
      return { quota: oneEvery(60, 15), answer: (params) => getReport(sandbox, params) };
  }
}
