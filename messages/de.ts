import type { en } from './en';
import account from './de/account.json';
import bill from './de/bill.json';
import promotions from './de/promotions.json';
import payButton from './de/pay-button.json';
import wishes from './de/wishes.json';
import cart from './de/cart.json';
import checkout from './de/checkout.json';
import hood from './de/hood.json';
import invoice from './de/invoice.json';
import login from './de/login.json';
import mail from './de/mail.json';
import order from './de/order.json';
import plan from './de/plan.json';
import requests from './de/requests.json';
import subscription from './de/subscription.json';
import shop from './de/shop.json';
import catalog from './de/catalog.json';
import legal from './de/legal.json';
import amazonNotes from './de/amazon-notes.json';
import checkoutProblems from './de/checkout-problems.json';
import paymentProblems from './de/payment-problems.json';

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
  catalog,
  legal,
  amazonNotes,
  checkoutProblems,
  paymentProblems,
};
