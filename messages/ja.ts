import type { en } from './en';
import cart from './ja/cart.json';
import login from './ja/login.json';
import shop from './ja/shop.json';
import catalog from './ja/catalog.json';
import legal from './ja/legal.json';
import payment from './ja/payment.json';

export const ja: typeof en = {
  cart,
  login,
  shop,
  catalog,
  legal,
  payment,
};
