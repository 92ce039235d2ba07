import type { en } from './en';
import account from './de/account.json' with { type: 'json' };
import bill from './de/bill.json' with { type: 'json' };
import promotions from './de/promotions.json' with { type: 'json' };
import payButton from './de/pay-button.json' with { type: 'json' };
import wishes from './de/wishes.json' with { type: 'json' };
import cart from './de/cart.json' with { type: 'json' };
import checkout from './de/checkout.json' with { type: 'json' };
import hood from './de/hood.json' with { type: 'json' };
import invoice from './de/invoice.json' with { type: 'json' };
import login from './de/login.json' with { type: 'json' };
import mail from './de/mail.json' with { type: 'json' };
import order from './de/order.json' with { type: 'json' };
import plan from './de/plan.json' with { type: 'json' };
import requests from './de/requests.json' with { type: 'json' };
import subscription from './de/subscription.json' with { type: 'json' };
import shop from './de/shop.json' with { type: 'json' };
import stories from './de/stories.json' with { type: 'json' };
import catalog from './de/catalog.json' with { type: 'json' };
import legal from './de/legal.json' with { type: 'json' };
import amazonNotes from './de/amazon-notes.json' with { type: 'json' };
import checkoutProblems from './de/checkout-problems.json' with { type: 'json' };
import paymentProblems from './de/payment-problems.json' with { type: 'json' };

export const de: typeof en = {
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
