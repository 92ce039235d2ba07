import type { en } from './en';
import cart from './ja/cart.json';
import login from './ja/login.json';
import shop from './ja/shop.json';
import catalog from './ja/catalog.json';
import legal from './ja/legal.json';
import amazonNotes from './ja/amazon-notes.json';
import checkoutProblems from './ja/checkout-problems.json';
import paymentProblems from './ja/payment-problems.json';

export const ja: typeof en = {
  cart,
  login,
  shop,
  catalog,
  legal,
  amazonNotes,
  checkoutProblems,
  paymentProblems,
};
