import { permissions } from '../payments/records';
import type { Call } from './call';
import { BadParameter } from './codes';
import { actions, payments, totalsOf } from './records';

export const inquire: Call = {
  needs: ['PayID', 'TransID'],
  onlyReads: true,
  run: (sandbox, { payment }) => ({
    reply: {
      ...totalsOf(sandbox, payment),
      Currency: payment.orderId && permissions.get(sandbox, payment.orderId).currency,
      LastStatus: actions.where(sandbox, 'payId', payment.id).at(-1)?.outcome.Status,
    },
  }),
};

/** Of several payments with one TransID, it finds the latest. */
export const inquireByTransId: Call = {
  ...inquire,
  needs: ['TransID'],
  payment(sandbox, fields) {
    const payment = payments.where(sandbox, 'transId', fields.required('TransID')).at(-1);
    if (!payment) throw new BadParameter('TransID', 'unknown');
    return payment;
  },
};
