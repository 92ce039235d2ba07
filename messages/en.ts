import cart from './en/cart.json';
import login from './en/login.json';
import shop from './en/shop.json';
import catalog from './en/catalog.json';
import legal from './en/legal.json';
import amazonNotes from './en/amazon-notes.json';
import checkoutProblems from './en/checkout-problems.json';
import paymentProblems from './en/payment-problems.json';

export const en = {
  cart,
  login,
  shop,
  catalog,
  legal,
  amazonNotes,
  checkoutProblems,
  paymentProblems,
};
