import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:https';
import { promisify } from 'node:util';
import { getRequestListener } from '@hono/node-server';
import { expect, onTestFinished, test } from 'vitest';
import { signingIdentity } from '../../ipn/certificate';
import { startTestSandbox } from '../../testing';

// Amazon's own client is the outside witness of the wire format. It gets a process to itself,
// because aiming it at another host switches off TLS verification for the whole process.
const SCRIPT = `
import { deepStrictEqual as same } from 'node:assert';
import { WebStoreClient } from '@amazonpay/amazon-pay-api-sdk-nodejs';

const { config, storeId, controlUrl, controlToken } = JSON.parse(process.env.SETUP);
const sdk = new WebStoreClient(config);
const usd = (amount) => ({ amount, currencyCode: 'USD' });
const key = (name) => ({ 'x-amz-pay-idempotency-key': name });
const data = async (call) => (await call).data;
async function control(path, body) {
  const headers = { authorization: 'Bearer ' + controlToken };
  const reply = await fetch(controlUrl + path, { method: 'POST', headers, body: JSON.stringify(body) });
  if (!reply.ok) throw new Error(await reply.text());
  return reply.json();
}

const payload = {
  storeId,
  webCheckoutDetails: { checkoutReviewReturnUrl: 'https://shop.example/review' },
  merchantMetadata: { noteToBuyer: "Mia's (2) mugs! 50% + * é 日本 ~" },
};
const created = await data(sdk.createCheckoutSession(payload, key('session')));
const signature = sdk.generateButtonSignature(payload);
const button = { payloadJSON: JSON.stringify(payload), signature, algorithm: config.algorithm };
const { id } = await control('/checkout-sessions', button);
await sdk.updateCheckoutSession(id, {
  webCheckoutDetails: { checkoutResultReturnUrl: 'https://shop.example/result' },
  paymentDetails: { paymentIntent: 'Confirm', chargeAmount: usd('50.00') },
});
await control('/checkout-sessions/' + id + '/approve');
const { chargePermissionId } = await data(sdk.completeCheckoutSession(id, { chargeAmount: usd('50.00') }));
const charge = await data(sdk.createCharge({ chargePermissionId, chargeAmount: usd('30.00') }, key('charge')));
const { chargeId } = charge;
const captured = await data(sdk.captureCharge(chargeId, { captureAmount: usd('25.00') }, key('capture')));
const refund = await data(sdk.createRefund({ chargeId, refundAmount: usd('5.00') }, key('refund')));
await control('/clock', { advanceSeconds: 30 });
const refunded = await data(sdk.getRefund(refund.refundId));
const { chargeback } = await control('/charges/' + chargeId + '/chargebacks', { amount: '7.50' });
const disputed = await data(sdk.getDispute(chargeback.id));
const merchantEvidences = [{ evidenceType: 'TrackingNumber', fileId: null, evidenceText: '1Z9' }];
const contested = await data(sdk.contestDispute(chargeback.id, { merchantEvidences }, key('contest')));
same([contested.statusDetails.state, contested.merchantEvidences], ['UnderReview', merchantEvidences]);
const statusDetails = { state: 'Resolved', resolution: 'BuyerWon', reasonCode: 'MerchantAcceptedDispute' };
await sdk.updateDispute(chargeback.id, { statusDetails, closureTimestamp: Date.now() }, key('accept'));
const resolved = await data(sdk.getDispute(chargeback.id));
await sdk.createCharge({ chargePermissionId, chargeAmount: usd('10.00'), captureNow: true }, key('more'));
const closed = await data(sdk.closeChargePermission(chargePermissionId, { closureReason: 'Done' }));

const objects = [created, charge, captured, refund, refunded, disputed, resolved, closed];
console.log(objects.map((each) => each.statusDetails.state).join(' '));

const download = async ({ reportDocumentId }) =>
  (await fetch((await data(sdk.getReportDocument(reportDocumentId))).url)).text();
const type = (name) => '_GET_FLAT_FILE_OFFAMAZONPAYMENTS_' + name + '_DATA_';
const ever = { startTime: '20200101T000000Z', endTime: '20990101T000000Z' };

await control('/clock', { advanceSeconds: 20 * 86400 });
const filter = { reportTypes: [type('SETTLEMENT'), type('REFUND')], processingStatuses: ['COMPLETED'] };
const page = await data(sdk.getReports({ ...filter, createdSince: '2020-01-01T00:00:00+01:00', pageSize: 1 }));
const last = await data(sdk.getReports({ nextToken: page.nextToken }));
same([page.reports.length, last.reports.length, last.nextToken], [1, 1, null]);
same((await download(last.reports[0])).includes('"' + chargeId + '"'), true);

const { reportId } = await data(sdk.createReport({ reportType: type('SANDBOX_SETTLEMENT'), ...ever }));
same((await data(sdk.getReportById(reportId))).processingStatus, 'IN_PROGRESS');
await control('/clock', { advanceSeconds: 30 });
same((await download(await data(sdk.getReportById(reportId)))).includes(refund.refundId), true);

// This SDK has no method for it, but signs and sends any call.
const paid = await data(sdk.apiCall({ method: 'GET', urlFragment: 'disbursements', queryParams: ever }));
same(paid.disbursements.map(({ amount }) => amount), ['1.03']);
`;

/** The SDK speaks HTTPS only, and takes any certificate. */
async function listenWithTls({ sandbox, app }) {
  const { privateKey: key, certificate: cert } = signingIdentity(sandbox);
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const server = createServer({ key, cert }, listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `127.0.0.1:${server.address().port}`;
}

test.each([
  { algorithm: 'AMZN-PAY-RSASSA-PSS-V2', prefix: 'SANDBOX-' },
  { algorithm: 'AMZN-PAY-RSASSA-PSS', prefix: '' },
])(
  "Amazon's Node SDK takes and refunds a payment, and reads its dispute and reports, with $algorithm",
  async ({ algorithm, prefix }) => {
    const running = await startTestSandbox();
    onTestFinished(running.stop);
    const { merchant, controlToken } = running.sandbox;
    const config = {
      overrideServiceUrl: await listenWithTls(running),
      publicKeyId: merchant.publicKeyId.replace('SANDBOX-', prefix),
      privateKey: merchant.privateKey,
      region: 'us',
      sandbox: true,
      algorithm,
    };
    const setup = {
      config,
      storeId: merchant.storeId,
      controlUrl: `${running.url}/_control`,
      controlToken,
    };

    // With no other variable set, no proxy setting can lead the SDK off this machine.
    const env = { SETUP: JSON.stringify(setup) };
    const run = promisify(execFile)(process.execPath, ['--input-type=module', '-e', SCRIPT], {
      env,
    });

    expect((await run).stdout.trim()).toBe(
      'Open Authorized Captured RefundInitiated Refunded ActionRequired Resolved Closed',
    );
    expect((await running.control('GET', '/ledger')).payments).toMatchObject([
      {
        authorized: '40.00',
        captured: '35.00',
        refunded: '5.00',
        chargebacks: [{ amount: '7.50', outcome: 'lost' }],
      },
    ]);
  },
);
