import type { en } from './en';
import payment from './de/payment.json';

export const de: typeof en = {
  payment,
};
