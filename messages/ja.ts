import type { en } from './en';
import cart from './ja/cart.json';
import login from './ja/login.json';
import payment from './ja/payment.json';

export const ja: typeof en = {
  cart,
  login,
  payment,
};
