import type { en } from './en';
import account from './ja/account.json';
import bill from './ja/bill.json';
import promotions from './ja/promotions.json';
import payButton from './ja/pay-button.json';
import wishes from './ja/wishes.json';
import cart from './ja/cart.json';
import checkout from './ja/checkout.json';
import hood from './ja/hood.json';
import invoice from './ja/invoice.json';
import login from './ja/login.json';
import mail from './ja/mail.json';
import order from './ja/order.json';
import plan from './ja/plan.json';
import requests from './ja/requests.json';
import subscription from './ja/subscription.json';
import shop from './ja/shop.json';
import catalog from './ja/catalog.json';
import legal from './ja/legal.json';
import amazonNotes from './ja/amazon-notes.json';
import checkoutProblems from './ja/checkout-problems.json';
import paymentProblems from './ja/payment-problems.json';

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
  catalog,
  legal,
  amazonNotes,
  checkoutProblems,
  paymentProblems,
};
