import { toRow } from '@/db/order-rows';
import { runWithDatabase } from '@/scripts/command';
import { writeFile } from 'node:fs/promises';
import { transaction } from '@/db/connection';
import { findOrderByNumber } from '@/db/orders';
import { inBatches, only } from '@/db/rows';
import { orders } from '@/db/schema/orders';
import { charges, permissions } from '@/db/schema/payments';
import { randomId } from '@/lib/ids';
import { recordOf } from '@/lib/orders/order-record';
import { newOrderNumber } from '@/lib/orders/place';
import { settings } from '@/lib/settings';
import { SandboxControl } from '@/scripts/clients/sandbox-control';

// Copies one real order many times, in the shop and in the sandbox, and writes the warehouse's file
// that ships the copies. It is a process of its own, since a process has one shop's settings.

await runWithDatabase(async ([modelNumber = '', size, file = '']) => {
  const model = await findOrderByNumber(modelNumber);
  const { sandbox } = settings();
  if (!model || !sandbox) throw new Error('This needs an order that was placed in local mode.');
  const { payment } = await recordOf(model);
  const charge = only(payment.charges);
  const control = new SandboxControl(sandbox.url, sandbox.controlToken);
  const numbers = Array.from({ length: Number(size) }, newOrderNumber);

  for (const some of inBatches(numbers)) {
    const authorized = await control.createAuthorizedOrders(some, model.bill.total);
    const copies = authorized.map(({ sellerOrderId: number, id: amazonId, authorizationId }) => {
      const id = randomId(model.id.length);
      return {
        permission: { ...payment.permission, id, amazonId },
        order: { ...model, id, number, permissionId: id },
        charge: { ...charge, id: undefined, paymentId: id, amazonId: authorizationId },
      };
    });
    await transaction(async (tx) => {
      await tx.insert(permissions).values(copies.map((copy) => copy.permission));
      await tx.insert(orders).values(copies.map((copy) => toRow(copy.order)));
      await tx.insert(charges).values(copies.map((copy) => copy.charge));
    });
  }
  await writeFile(file, ['order number,action', ...numbers.map((one) => `${one},ship`)].join('\n'));
});
