import { Hono, type Context } from 'hono';
import { html } from 'hono/html';
import { ownFormsOnly, readForm } from '../pages/forms';
import { linkTo, renderPage, renderProblem } from '../pages/layout';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { downloadSettlement } from '../settlements/routes';
import { runDueTimers } from '../timers';
import { limitBody } from '../traffic/body-limit';
import { requireConsoleAccess } from './access';
import { findAction } from './actions';
import { controlsView } from './controls';
import { callsView, mailsView, notificationsView, sessionsView } from './logs';
import { objectsView } from './objects';
import type { View } from './parts';
import { downloadResult, payJetView, UPLOAD_PATH, uploadBatch } from './pay-jet';
import { permissionView } from './permission';
import { settlementsView } from './settlements';

const SECTIONS = [
  { path: '/_console', name: 'Objects', view: objectsView },
  { path: '/_console/sessions', name: 'Sessions', view: sessionsView },
  { path: '/_console/calls', name: 'Calls', view: callsView },
  { path: '/_console/notifications', name: 'Notifications', view: notificationsView },
  { path: '/_console/mails', name: 'Mails', view: mailsView },
  { path: '/_console/settlements', name: 'Settlements', view: settlementsView },
  { path: '/_console/pay-jet', name: 'Pay-Jet', view: payJetView },
  { path: '/_console/controls', name: 'Controls', view: controlsView },
];
const PAGES = [...SECTIONS, { path: '/_console/objects/:id', view: permissionView }];

/** Each page takes the posts of its own forms, so that a refusal shows where it was caused. */
export function consoleRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();
  const access = requireConsoleAccess(sandbox);

  // Comes first, since a file is larger than any other form may be.
  const fileLimit = limitBody(1, (c) => c.text('A batch file may have 1 MiB at most.', 413));
  routes.post(UPLOAD_PATH, ownFormsOnly(sandbox.config, fileLimit), access, (c) =>
    uploadBatch(sandbox, c).catch((error: unknown) => {
      if (error instanceof Refusal) return renderProblem(c, 'The file is refused', error.message);
      throw error;
    }),
  );
  routes.use('/_console/*', ownFormsOnly(sandbox.config), access);

  routes.get(`${UPLOAD_PATH}/:id`, (c) => downloadResult(sandbox, c.req.param('id')));
  routes.get('/_console/settlements/:id', (c) => downloadSettlement(sandbox, c.req.param('id')));
  for (const { path, view } of PAGES) {
    routes.get(path, (c) => show(c, view(sandbox, c)));
    routes.post(path, async (c) => {
      try {
        return await perform(sandbox, c);
      } catch (error) {
        if (error instanceof Refusal) return show(c, view(sandbox, c), error);
        throw error;
      }
    });
  }
  return routes.onError((error, c) => {
    if (error instanceof Refusal) return renderProblem(c, 'Not found', error.message, error.status);
    throw error;
  });
}

async function perform(sandbox: Sandbox, c: Context) {
  const form = await readForm(c);
  const action = findAction(form.action);
  if (!action) throw new Refusal('InvalidParameterValue', 'There is no such action.');
  sandbox.store.transaction(() => action.run(sandbox, form));
  runDueTimers(sandbox);
  await sandbox.courier.idle();
  return c.redirect(`?${new URLSearchParams({ ...c.req.query(), done: `${form.action}` })}`, 303);
}

function show(c: Context, { title, body }: View, refusal?: Refusal) {
  const done = findAction(c.req.query('done'))?.done;
  const notice = refusal
    ? html`<p class="notice bad" role="alert">${refusal.message}</p>`
    : done && html`<p class="notice good" role="status">${done}</p>`;
  return renderPage(c, {
    title,
    shape: 'wide',
    navigation: navigation(c),
    body: html`<h1>${title}</h1>
      ${notice} ${body}`,
    status: refusal ? 400 : 200,
  });
}

function navigation(c: Context) {
  return html`<nav aria-label="Console">
    ${SECTIONS.map(({ path, name }) => {
      const current = path === c.req.path ? 'page' : 'false';
      return html`<a href="${linkTo(c, path)}" aria-current="${current}">${name}</a>`;
    })}
  </nav>`;
}
