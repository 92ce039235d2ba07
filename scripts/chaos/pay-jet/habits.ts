import type { Checkout, Habits } from '../checkouts';
import { byWidgets } from '../v1/habits';

/** The gateway shows no state, so the buyer names theirs. */
const byGateway: Checkout = (visit) => {
  const { countryCode, stateOrRegion } = visit.choice.address ?? {};
  const taxRegion = stateOrRegion ? `${countryCode}-${stateOrRegion}` : undefined;
  return byWidgets({ ...visit, choices: { ...visit.choices, taxRegion } });
};

export const habits: Habits = {
  checkouts: [byGateway],
  subscriptions: [],
  moneyCalls: ['SCO', 'ATH', 'capture.aspx', 'credit.aspx'],

  async lookUp(amazon, permissionId, requestId) {
    const { actions } = await amazon.payJet.payment(permissionId);
    const tries = actions.filter(({ reqId }) => reqId === requestId);
    const made = tries.find(({ outcome }) => outcome.Status !== 'FAILED');
    if (!made) return { outcome: tries.length > 0 ? 'failed' : 'missing' };
    return made.outcome.Status === 'OK' ? { outcome: 'succeeded', id: made.id } : undefined;
  },
};
