import type { en } from './en';
import cart from './de/cart.json';
import login from './de/login.json';
import shop from './de/shop.json';
import catalog from './de/catalog.json';
import legal from './de/legal.json';
import amazonNotes from './de/amazon-notes.json';
import checkoutProblems from './de/checkout-problems.json';
import paymentProblems from './de/payment-problems.json';

export const de: typeof en = {
  cart,
  login,
  shop,
  catalog,
  legal,
  amazonNotes,
  checkoutProblems,
  paymentProblems,
};
