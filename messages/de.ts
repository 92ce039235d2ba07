import type { en } from './en';
import cart from './de/cart.json';
import login from './de/login.json';
import shop from './de/shop.json';
import catalog from './de/catalog.json';
import legal from './de/legal.json';
import payment from './de/payment.json';

export const de: typeof en = {
  cart,
  login,
  shop,
  catalog,
  legal,
  payment,
};
