import type { Context } from 'hono';
import { html } from 'hono/html';
import { linkTo } from '../pages/layout';
import { BATCH_MODES } from '../pay-jet/account';
import { batches, receiveBatch, requireBatch } from '../pay-jet/batches';
import { isPending } from '../pay-jet/codes';
import { actions, payments } from '../pay-jet/records';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import {
  actionForm,
  badge,
  LATEST,
  moment,
  objectLink,
  panel,
  searchForm,
  selectField,
  table,
  textField,
  type View,
} from './parts';

export const UPLOAD_PATH = '/_console/pay-jet-batches';

const OF_MENTIONED_PAYMENTS = `WHERE instr(json, ?)
  OR payId IN (SELECT id FROM payJetPayments WHERE instr(json, ?)) ORDER BY rowid DESC LIMIT ?`;

/** Stands in for the gateway's back office. */
export function payJetView(sandbox: Sandbox, c: Context): View {
  const body = html`<div class="panels">
      ${panel('Account', account(sandbox))} ${panel('Send a batch file', upload(c))}
    </div>
    ${panel('Batch files', batchList(sandbox, c))} ${panel('Actions', actionList(sandbox, c))}`;
  return { title: 'Pay-Jet', body };
}

function account({ merchant, payJet }: Sandbox) {
  const minutes = String(payJet.authorizationTimeout);
  const fields = [
    textField('authorizationTimeout', 'Authorization time-out (minutes)', minutes),
    selectField('batches', 'New batch files', BATCH_MODES, payJet.batches),
  ];
  return html`<p class="muted">
      The MerchantID is <code>${merchant.payJetMerchantId}</code>. A time-out of 0 is synchronous.
    </p>
    ${actionForm('set-pay-jet-account', 'Save', '', ...fields)}`;
}

function upload(c: Context) {
  const action = linkTo(c, UPLOAD_PATH);
  return html`<p class="muted">A file that is sent twice is carried out twice.</p>
    <form method="post" action="${action}" enctype="multipart/form-data" class="actions">
      <label class="field">Batch file<input type="file" name="file" required /></label>
      <button>Upload</button>
    </form>`;
}

function batchList(sandbox: Sandbox, c: Context) {
  const rows = batches
    .latest(sandbox, LATEST)
    .map(({ id, name, receivedAt, result }) => [
      moment(receivedAt),
      name,
      result
        ? html`<a href="${linkTo(c, `${UPLOAD_PATH}/${id}`)}" download>Download ${result.name}</a>`
        : actionForm('process-pay-jet-batch', 'Process now', id),
    ]);
  return table('Batch files', ['Received', 'File', 'Result'], rows, 'No file has been sent yet.');
}

function actionList(sandbox: Sandbox, c: Context) {
  const sought = c.req.query('about')?.trim() ?? '';
  const rows = actions
    .select(sandbox, OF_MENTIONED_PAYMENTS, sought, sought, LATEST)
    .map(({ id, payId, call, amount, outcome, createdAt }) => {
      const { orderId } = payments.get(sandbox, payId);
      const tone = isPending(outcome) ? 'warn' : outcome.Status === 'OK' ? 'good' : 'bad';
      return [
        moment(createdAt),
        call,
        amount,
        badge(outcome.Status, tone),
        html`<code>${id}</code>`,
        orderId && objectLink(c, orderId),
      ];
    });
  const headings = ['When', 'Call', 'Minor units', 'Status', 'XID', 'Order reference'];
  return html`${searchForm('A PayID, TransID, ReqID or order reference', sought)}
  ${table('Actions', headings, rows, sought ? 'None mentions that.' : 'No actions yet.')}`;
}

export async function uploadBatch(sandbox: Sandbox, c: Context): Promise<Response> {
  const { file } = await c.req.parseBody();
  if (!(file instanceof File)) throw new Refusal('InvalidParameterValue', 'Choose a file.');
  const content = Buffer.from(await file.arrayBuffer()).toString('latin1');
  receiveBatch(sandbox, { name: file.name, content });
  return c.redirect(linkTo(c, '/_console/pay-jet'), 303);
}

export function downloadResult(sandbox: Sandbox, id: string): Response {
  const { name, result } = requireBatch(sandbox, id);
  if (!result) throw new Refusal('FeedProcessingResultNotReady', `${name} is still queued.`);
  const headers = {
    'content-type': 'text/plain; charset=iso-8859-1',
    'content-disposition': `attachment; filename="${result.name}"`,
  };
  return new Response(Buffer.from(result.content, 'latin1'), { headers });
}
