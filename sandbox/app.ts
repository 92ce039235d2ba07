import { Hono } from 'hono';
import { batchRoutes } from './batch/routes';
import { consoleRoutes } from './console/routes';
import { answerError, requireControlToken } from './control/requests';
import { controlRoutes } from './control/routes';
import { certificateRoutes } from './ipn/certificate';
import { loginRoutes } from './login/routes';
import { mwsRoutes } from './mws/routes';
import { assetRoutes } from './pages/assets';
import { payJetRoutes } from './pay-jet/routes';
import type { Sandbox } from './sandbox';
import { settlementRoutes } from './settlements/routes';
import { runDueTimers } from './timers';
import { checkoutV2Routes } from './v2/routes';
import { widgetRoutes } from './widgets/routes';

export function createApp(sandbox: Sandbox): Hono {
  const app = new Hono({ strict: false });
  app.onError(answerError);
  app.get('/_health', (c) => c.json({ ok: true }));

  // No request may see an object that should have expired or settled by now.
  app.use((_, next) => {
    runDueTimers(sandbox);
    return next();
  });
  app.use('/_control/*', requireControlToken(sandbox));

  app.route('/_control', controlRoutes(sandbox));
  app.route('/', mwsRoutes(sandbox));
  app.route('/', batchRoutes(sandbox));
  app.route('/', settlementRoutes(sandbox));
  app.route('/', certificateRoutes(sandbox));
  app.route('/', assetRoutes);
  app.route('/', loginRoutes(sandbox));
  app.route('/', widgetRoutes(sandbox));
  app.route('/', consoleRoutes(sandbox));
  app.route('/', checkoutV2Routes(sandbox));
  app.route('/', payJetRoutes(sandbox));
  return app;
}
