import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useDatabase } from '@/test/database';
import { succeeded } from '@/test/orders';
import { warningsAbout } from './file/unread-columns';
import { readWarehouseFile } from './read-file';

useDatabase();

const read = (text, action = 'ship') => readWarehouseFile(Buffer.from(text), { action });
const draftsOf = (text, action?) => [...succeeded(read(text, action)).drafts];

test.for([
  'Order #,SKU,Qty Shipped,Shipping Carrier,Tracking Code',
  'Order - Number,Item - SKU,Item - Qty,Courier,Shipment - Tracking Number',
  'order-id,sku,quantity-shipped,carrier-name,tracking-number',
  'Order Name,Lineitem sku,Lineitem quantity,Tracking Company,Tracking #',
  'Order Ref,Product Code,Despatched Qty,Ship Via,Consignment No.',
  'Bestellnummer,Artikelnummer,Menge,Versanddienstleister,Sendungsnummer',
  '注文番号,商品コード,出荷数,配送業者,送り状番号',
])('reads the headings %s', (header) => {
  expect(draftsOf(`${header}\nA-1,MUG,2,UPS,1Z1`)).toMatchObject([
    { orderNumber: 'A-1', sku: 'MUG', quantity: 2, carrier: 'UPS', trackingNumber: '1Z1' },
  ]);
});

test('takes the shipped quantity over the ordered one, and names what it leaves', () => {
  const file = succeeded(
    read('Order ID,Order Number,SKU,Qty,Qty Shipped,Tracking URL,,\n7,A,MUG,2,1,x,,note'),
  );
  expect([...file.drafts]).toMatchObject([{ orderNumber: 'A', quantity: 1 }]);
  expect(file.unreadColumns).toEqual(['Order ID', 'Qty', 'Tracking URL', 'Column 8']);
  expect(warningsAbout(file.unreadColumns)).toEqual([
    '"Qty" looks like a quantity, and is not read.',
    '"Tracking URL" looks like tracking, and is not read.',
  ]);
});

test('a refund takes the returned quantity over the shipped one', () => {
  const text = 'order,action,sku,Qty Shipped,Qty Returned\nA,refund,MUG,3,1\nB,ship,MUG,3,';
  expect(draftsOf(text)).toMatchObject([{ quantity: 1 }, { quantity: 3 }]);
});

test.for([
  ['Qty Picked', 'order,sku,Qty Picked\nA,MUG,1'],
  ['Qty Backordered', 'order,sku,quantity,Qty Backordered\nA,MUG,2,1'],
  ['Shipped', 'order,sku,quantity,Shipped\nA,MUG,2,1'],
  ['Quantity to ship', 'order,sku,Quantity to ship\nA,MUG,2'],
  ['Aantal', 'order,sku,Aantal\nA,MUG,1'],
  ['Stückzahl', 'order,Stückzahl\nA,1'],
  ['Track & Trace', 'order,Track & Trace\nA,3S1'],
  ['Label', 'order,Label\nA,1Z0000000000000017'],
])('does not ship past the column %s', ([heading, text]) => {
  expect(read(text)).toMatchObject({
    code: 'unclear-column',
    message: expect.stringContaining(`"${heading}"`),
  });
});

test.for([
  'order,Shipped,Tracking Status\nA,yes,in transit',
  'order,Qty Picked\nA,',
  'order,action,amount,Qty Picked\nA,refund,5,1',
])('a column that cannot be about what left stops nothing: %j', (text) => {
  expect(draftsOf(text)).toMatchObject([{ state: 'unchecked' }]);
});

test.for([
  ['2', 2],
  ['2.0', 2],
  ['2,00', 2],
  ['２', 2],
  ['007', 7],
])('reads the quantity %s', ([cell, quantity]) => {
  expect(draftsOf(`order;sku;qty\nA;MUG;${cell}`)).toMatchObject([{ quantity, message: '' }]);
});

test.for(['-1', '1.5', '1.000', '1,000', '2²', '1e2', 'all', '1 of 2', '9999999'])(
  'does not guess at the quantity %s',
  (cell) => {
    expect(draftsOf(`order;sku;qty\nA;MUG;${cell}`)[0].message).toMatch(/is not a quantity/);
  },
);

test('a blank ships nothing, unless neither it nor its order has a SKU', () => {
  const drafts = draftsOf('order,sku,qty,tracking\nA,,,1Z2\nA,MUG,,\nA,CUP,0,\nB,,,1Z3');
  expect(drafts.map(({ state }) => state)).toEqual(['skipped', 'skipped', 'skipped', 'unchecked']);
  expect(draftsOf('order,qty\nA,')).toMatchObject([{ state: 'skipped' }]);
});

test('rows keep the keys that the first release gave them', () => {
  const plain =
    'order,action,amount,carrier,tracking,reference\nA-1,ship,,UPS,1Z1,\nA-1,refund,5,,,r7';
  expect(draftsOf(plain).map(({ key }) => key)).toEqual([
    'ab5f531994cc0451c49fa5a6-1',
    '2ccc6b2f21a4084d7c2fea69-1',
  ]);
  const wider = [
    'order,action,amount,Shipping Carrier,Tracking Code,sku,qty',
    'A-1,ship,,UPS,1Z1,MUG,1',
    'A-1,refund,5,,,MUG,1',
    'A-1,refund,5,,,CUP,1',
  ];
  expect(draftsOf(wider.join('\n')).map(({ formerKey }) => formerKey)).toEqual([
    '6dbf8eee2a0811027310c456-1',
    '2824e54cade163902f9c8f1e-1',
    '2824e54cade163902f9c8f1e-2',
  ]);
});

test('no order of the rows or columns changes a key', () => {
  const cells = fc.tuple(
    fc.constantFrom('A', 'B'),
    fc.constantFrom('ship', 'refund'),
    fc.constantFrom('MUG', 'CUP', ''),
    fc.constantFrom('', '0', '1', '2'),
    fc.constantFrom('', '5'),
    fc.constantFrom('', '1Z1', '1Z2'),
  );
  const header = ['order', 'action', 'sku', 'qty', 'amount', 'tracking'];
  const keysOf = (table) =>
    draftsOf(table.map((row) => row.join(',')).join('\n'))
      .map(({ key, state, sku, quantity }) => [key, state, sku, quantity].join())
      .sort();
  fc.assert(
    fc.property(fc.array(cells, { minLength: 1, maxLength: 12 }), (rows) => {
      const turned = [header, ...rows.toReversed()].map((row) => row.toReversed());
      expect(keysOf(turned)).toEqual(keysOf([header, ...rows]));
    }),
  );
});
