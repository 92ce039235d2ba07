import { DAY } from '../../clock';
import { requireChargeback } from '../../payments/chargebacks';
import type { Sandbox } from '../../sandbox';
import { priceView, statusView, timestamp } from '../fields';
import type { Call } from './call';

export const DISPUTE_CALLS: Call[] = [
  {
    action: 'GetDispute',
    method: 'GET',
    path: '/disputes/:id',
    answer: (sandbox, { id }) => ({ status: 200, body: disputeView(sandbox, id) }),
  },
];

const TIME_TO_RESPOND = 11 * DAY;
const RESOLUTIONS = { won: 'MerchantWon', lost: 'BuyerWon' };

function disputeView(sandbox: Sandbox, id: string) {
  const { charge, chargeback } = requireChargeback(sandbox, id);
  const { amount, reason, resolution, createdAt } = chargeback;
  const status = resolution
    ? { state: 'Resolved', reasonCode: 'InvestigatorResolved', updatedAt: resolution.at }
    : { state: 'ActionRequired', reasonCode: 'MerchantResponseRequired', updatedAt: createdAt };
  return {
    disputeId: id,
    chargeId: charge.id,
    disputeType: 'Chargeback',
    disputeAmount: priceView({ amount, currency: charge.currency }),
    filingReason: reason === 'Unauthorized Transaction Chargeback' ? 'Fraudulent' : 'Other',
    statusDetails: {
      ...statusView(status),
      resolution: resolution ? RESOLUTIONS[resolution.outcome] : null,
    },
    merchantEvidences: [],
    merchantResponseDeadline: timestamp(createdAt + TIME_TO_RESPOND),
    resolutionAuthority: null,
    creationTimestamp: timestamp(createdAt),
    releaseEnvironment: 'Sandbox',
  };
}
