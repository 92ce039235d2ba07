import payment from './en/payment.json';

export const en = {
  payment,
};
