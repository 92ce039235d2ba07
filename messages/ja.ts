import type { en } from './en';
import cart from './ja/cart.json';
import payment from './ja/payment.json';

export const ja: typeof en = {
  cart,
  payment,
};
