import type { Shopper } from '../clients/shopper';
import { callOff, fetchDownload, printSlip, returnGoods } from './after-sale';
import { chargeBack } from './bank';
import type { BackOffice } from './merchant';

/** One that gives false is the last. */
type Action = (office: BackOffice, shopper: Shopper) => Promise<unknown>;

const shipAll: Action = (office) => office.ship();
const shipSome: Action = (office) => office.shipSome();
const refundLines: Action = (office) => office.refundLines();
const refundAmount: Action = (office) => office.refundAmount();
const cancel: Action = (office) => office.press('cancel');
const close: Action = (office) => office.press('close');
const shipOrCancel: Action = (office) => office.shipOrCancel();
const shipOrCallOff: Action = (office, shopper) =>
  callOff(office, shopper, office.ship(undefined, true));
const fetchOrCallOff: Action = (office, shopper) =>
  callOff(office, shopper, fetchDownload(office, shopper));
const fetchAndCallOff: Action = (office, shopper) =>
  fetchDownload(office, shopper).then(() => callOff(office, shopper));
const shipAndReturn: Action = (office, shopper) =>
  office.ship().then(() => returnGoods(office, shopper));

const dispute: Action = async (office) => {
  if (!(await chargeBack(office))) return false;
  const { disputes } = await office.read();
  if (disputes.length > 0 && office.dice.chance(60)) await office.resume();
};

const FIRST = [
  shipAll,
  shipSome,
  shipSome,
  shipSome,
  refundLines,
  refundAmount,
  cancel,
  shipOrCancel,
  shipAndReturn,
  shipAndReturn,
  shipOrCallOff,
  fetchOrCallOff,
  fetchAndCallOff,
  printSlip,
];
const LATER = [
  shipAll,
  shipSome,
  refundLines,
  refundLines,
  refundAmount,
  close,
  close,
  cancel,
  dispute,
  callOff,
  returnGoods,
  returnGoods,
];

/** Does a few things to an order in any order, whether or not they make sense. */
export async function fulfil(office: BackOffice, shopper: Shopper): Promise<void> {
  const { dice } = office;
  const later = Array.from({ length: dice.below(5) }, () => dice.pick(LATER));
  for (const action of [dice.pick(FIRST), ...later]) {
    if ((await action(office, shopper)) === false) return;
  }
}
