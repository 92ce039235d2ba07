import { as, at } from '../support/access/attempts';
import { COFFEE, HOME, type Checkouts } from '../support/access/belongings';
import type { Access } from '../support/access/ways';

const checkouts: Checkouts = (owner, control) => {
  const ids = { references: [], widgetsQuotes: [] };

  async function begin(field: string, { id, accessToken }) {
    const { quoteId } = await owner.quoteWidgets({ [field]: id, accessToken });
    ids.references.push(id);
    ids.widgetsQuotes.push(quoteId);
    return async () => (await owner.orderWidgets(quoteId)).orderNumber;
  }
  const choice = { address: HOME };
  const reference = async () =>
    begin('orderReferenceId', await control.createOrderReference(choice));
  const agreement = async () =>
    begin('billingAgreementId', await control.createBillingAgreement(choice));

  return {
    ids,
    oneTime: [reference],
    recurring: agreement,
    repeatFirstOrder: () => owner.orderWidgets(ids.widgetsQuotes[0]),
    async leaveSubscribing() {
      await owner.addToCart(COFFEE);
      await agreement();
      const withheld = { billingAgreementId: ids.references.at(-1) };
      const draft = await owner.call('POST', '/api/checkout/widgets/one-time', withheld);
      ids.references.push(draft.orderReferenceId);
    },
  };
};

const amazonIds = ({ references, permissions }) => [...new Set([...references, ...permissions])];

export const access: Access = {
  checkouts,
  openRoutes: [
    'GET /login/return',
    'POST /api/checkout/widgets/button',
    'GET /api/auth/[...nextauth]',
    'POST /api/auth/[...nextauth]',
    // They hand their ids on, unread, to a guarded route.
    'GET /checkout',
    'POST /api/checkout/widgets/return/[number]/[claim]',
  ],
  guardedRoutes: {
    'GET /orders/[number]/payment': ({ orders }) => at(orders, '/orders/*/payment'),
    'POST /api/orders/[number]/payment': ({ orders }) => at(orders, '/api/orders/*/payment', {}),
    'GET /subscriptions/[number]/payment': (own) =>
      at(own.subscriptions, '/subscriptions/*/payment'),
    'GET /api/subscriptions/[number]/payment': (own) =>
      at(own.subscriptions, '/api/subscriptions/*/payment'),
    'POST /api/subscriptions/[number]/payment': (own) =>
      at(own.subscriptions, '/api/subscriptions/*/payment', {}),

    'POST /api/checkout/widgets/one-time': (own) => as('billingAgreementId', amazonIds(own)),
    'POST /api/checkout/widgets/quote': (own) => [
      ...as('orderReferenceId', amazonIds(own)),
      ...as('billingAgreementId', amazonIds(own)),
    ],
    'POST /api/checkout/widgets/orders': (own) => as('quoteId', own.widgetsQuotes),
    'GET /api/checkout/widgets/return/[number]/[claim]': ({ orders }) =>
      at(orders, '/api/checkout/widgets/return/*/failure'),
  },
};
