import cart from './en/cart.json';
import payment from './en/payment.json';

export const en = {
  cart,
  payment,
};
