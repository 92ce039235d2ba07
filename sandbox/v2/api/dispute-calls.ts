import { z } from 'zod';
import {
  contestChargeback,
  deadlineOf,
  requireChargeback,
  resolveChargeback,
  stateOf,
} from '../../payments/chargebacks';
import type { Sandbox } from '../../sandbox';
import { priceView, statusView, timestamp } from '../fields';
import { parseJson } from '../parse';
import type { Call } from './call';

const evidence = z.strictObject({
  evidenceType: z.enum([
    'ProductDescription',
    'Receipt',
    'CancellationPolicy',
    'CustomerSignature',
    'TrackingNumber',
    'CarrierName',
    'DeviceId',
    'DeviceName',
    'DownloadDateTime',
    'Other',
  ]),
  evidenceText: z.string().max(4096).nullish(),
  fileId: z.string().nullish(),
});
const contest = z.strictObject({ merchantEvidences: z.array(evidence).min(1) });

/** A merchant's one move by Update is to accept. */
const update = z.strictObject({
  statusDetails: z.strictObject({
    state: z.literal('Resolved'),
    resolution: z.literal('BuyerWon'),
    reasonCode: z.literal('MerchantAcceptedDispute'),
    reasonDescription: z.string().nullish(),
  }),
  closureTimestamp: z.union([z.number(), z.string()]).nullish(),
});

export const DISPUTE_CALLS: Call[] = [
  {
    action: 'GetDispute',
    method: 'GET',
    path: '/disputes/:id',
    answer: (sandbox, { id }) => ({ status: 200, body: disputeView(sandbox, id) }),
  },
  {
    action: 'ContestDispute',
    method: 'POST',
    path: '/disputes/:id/contest',
    answer(sandbox, { id, body }) {
      contestChargeback(sandbox, id, parseJson(contest, body).merchantEvidences);
      return { status: 200, body: disputeView(sandbox, id) };
    },
  },
  {
    action: 'UpdateDispute',
    method: 'PATCH',
    path: '/disputes/:id',
    answer(sandbox, { id, body }) {
      resolveChargeback(sandbox, id, 'lost', parseJson(update, body).statusDetails.reasonCode);
      return { status: 200, body: disputeView(sandbox, id) };
    },
  },
];

const RESOLUTIONS = { won: 'MerchantWon', lost: 'BuyerWon' };

function disputeView(sandbox: Sandbox, id: string) {
  const { charge, chargeback } = requireChargeback(sandbox, id);
  const { amount, reason, resolution, evidence = [], createdAt } = chargeback;
  return {
    disputeId: id,
    chargeId: charge.id,
    disputeType: 'Chargeback',
    disputeAmount: priceView({ amount, currency: charge.currency }),
    filingReason: reason === 'Unauthorized Transaction Chargeback' ? 'Fraudulent' : 'Other',
    statusDetails: {
      ...statusView(stateOf(chargeback)),
      resolution: resolution ? RESOLUTIONS[resolution.outcome] : null,
    },
    merchantEvidences: evidence,
    merchantResponseDeadline: timestamp(deadlineOf(chargeback)),
    resolutionAuthority: null,
    creationTimestamp: timestamp(createdAt),
    releaseEnvironment: 'Sandbox',
  };
}
