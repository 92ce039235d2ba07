import type { en } from './en';
import account from './ja/account.json' with { type: 'json' };
import bill from './ja/bill.json' with { type: 'json' };
import promotions from './ja/promotions.json' with { type: 'json' };
import payButton from './ja/pay-button.json' with { type: 'json' };
import wishes from './ja/wishes.json' with { type: 'json' };
import cart from './ja/cart.json' with { type: 'json' };
import checkout from './ja/checkout.json' with { type: 'json' };
import hood from './ja/hood.json' with { type: 'json' };
import invoice from './ja/invoice.json' with { type: 'json' };
import login from './ja/login.json' with { type: 'json' };
import mail from './ja/mail.json' with { type: 'json' };
import order from './ja/order.json' with { type: 'json' };
import plan from './ja/plan.json' with { type: 'json' };
import requests from './ja/requests.json' with { type: 'json' };
import subscription from './ja/subscription.json' with { type: 'json' };
import shop from './ja/shop.json' with { type: 'json' };
import stories from './ja/stories.json' with { type: 'json' };
import catalog from './ja/catalog.json' with { type: 'json' };
import legal from './ja/legal.json' with { type: 'json' };
import amazonNotes from './ja/amazon-notes.json' with { type: 'json' };
import checkoutProblems from './ja/checkout-problems.json' with { type: 'json' };
import paymentProblems from './ja/payment-problems.json' with { type: 'json' };

export const ja: typeof en = {
  account,
  bill,
  promotions,
  payButton,
  wishes,
  cart,
  checkout,
  hood,
  invoice,
  login,
  mail,
  order,
  plan,
  requests,
  subscription,
  shop,
  stories,
  catalog,
  legal,
  amazonNotes,
  checkoutProblems,
  paymentProblems,
};
