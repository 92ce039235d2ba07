import cart from './en/cart.json';
import login from './en/login.json';
import shop from './en/shop.json';
import catalog from './en/catalog.json';
import legal from './en/legal.json';
import payment from './en/payment.json';

export const en = {
  cart,
  login,
  shop,
  catalog,
  legal,
  payment,
};
