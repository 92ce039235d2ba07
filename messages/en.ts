import account from './en/account.json';
import bill from './en/bill.json';
import promotions from './en/promotions.json';
import payButton from './en/pay-button.json';
import wishes from './en/wishes.json';
import cart from './en/cart.json';
import checkout from './en/checkout.json';
import hood from './en/hood.json';
import invoice from './en/invoice.json';
import login from './en/login.json';
import mail from './en/mail.json';
import order from './en/order.json';
import plan from './en/plan.json';
import requests from './en/requests.json';
import subscription from './en/subscription.json';
import shop from './en/shop.json';
import catalog from './en/catalog.json';
import legal from './en/legal.json';
import amazonNotes from './en/amazon-notes.json';
import checkoutProblems from './en/checkout-problems.json';
import paymentProblems from './en/payment-problems.json';

export const en = {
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
