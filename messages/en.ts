import cart from './en/cart.json';
import login from './en/login.json';
import payment from './en/payment.json';

export const en = {
  cart,
  login,
  payment,
};
