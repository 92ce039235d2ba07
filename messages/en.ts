import account from './en/account.json' with { type: 'json' };
import bill from './en/bill.json' with { type: 'json' };
import promotions from './en/promotions.json' with { type: 'json' };
import payButton from './en/pay-button.json' with { type: 'json' };
import wishes from './en/wishes.json' with { type: 'json' };
import cart from './en/cart.json' with { type: 'json' };
import checkout from './en/checkout.json' with { type: 'json' };
import hood from './en/hood.json' with { type: 'json' };
import invoice from './en/invoice.json' with { type: 'json' };
import login from './en/login.json' with { type: 'json' };
import mail from './en/mail.json' with { type: 'json' };
import order from './en/order.json' with { type: 'json' };
import plan from './en/plan.json' with { type: 'json' };
import requests from './en/requests.json' with { type: 'json' };
import subscription from './en/subscription.json' with { type: 'json' };
import shop from './en/shop.json' with { type: 'json' };
import stories from './en/stories.json' with { type: 'json' };
import catalog from './en/catalog.json' with { type: 'json' };
import legal from './en/legal.json' with { type: 'json' };
import amazonNotes from './en/amazon-notes.json' with { type: 'json' };
import checkoutProblems from './en/checkout-problems.json' with { type: 'json' };
import paymentProblems from './en/payment-problems.json' with { type: 'json' };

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
  stories,
  catalog,
  legal,
  amazonNotes,
  checkoutProblems,
  paymentProblems,
};
