import type { en } from './en';
import payment from './ja/payment.json';

export const ja: typeof en = {
  payment,
};
