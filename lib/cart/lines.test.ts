import { expect, it } from 'vitest';
import { applyChange, countUnits, subtotalOf, type CartLine } from './lines';

const mug: CartLine = {
  sku: 'MUG',
  slug: 'mug',
  title: 'Mug',
  variantTitle: null,
  kind: 'physical',
  image: null,
  quantity: 2,
  unitPrice: 2400,
  stock: 10,
};
const bowl = { ...mug, sku: 'BOWL', quantity: 1, unitPrice: 999 };

it('puts a new item last, and adds a known one to its line', () => {
  const lines = applyChange([Object.freeze(mug)], { type: 'add', line: bowl });
  expect(applyChange(lines, { type: 'add', line: mug })).toEqual([{ ...mug, quantity: 4 }, bowl]);
});

it('removes a line that is set to zero', () => {
  expect(applyChange([mug, bowl], { type: 'set', sku: 'MUG', quantity: 0 })).toEqual([bowl]);
});

it('does not bring back a line that has gone', () => {
  expect(applyChange([bowl], { type: 'set', sku: 'MUG', quantity: 3 })).toEqual([bowl]);
});

it('adds up units and prices', () => {
  expect([countUnits([mug, bowl]), subtotalOf([mug, bowl])]).toEqual([3, 5799]);
});
