import type { en } from './en';
import cart from './de/cart.json';
import login from './de/login.json';
import payment from './de/payment.json';

export const de: typeof en = {
  cart,
  login,
  payment,
};
