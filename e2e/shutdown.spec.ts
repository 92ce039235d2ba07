import { expect, test } from './support/test';
import { firstDriver } from './support/ways';

test('on SIGTERM the shop finishes the payment under way, and answers its buyer', async ({
  stack,
  control,
  shopper,
}) => {
  const { authorize } = (await firstDriver()).names;
  const tries = async () => (await control.calls()).filter(({ action }) => action === authorize);
  const before = (await tries()).length;
  await shopper.addToCart('MUG-EVERYDAY');

  // The pauses between these tries keep the request open for some seconds.
  await control.setFaults({ calls: [{ action: authorize, mode: 'error', times: 3 }] });
  const paying = shopper.pay(control);
  await expect.poll(tries).not.toHaveLength(before);

  const stopping = stack.shop.stop();
  const number = await paying;
  await stopping;
  const atAmazon = await control.ledger();
  await stack.shop.start();
  expect(atAmazon).toContainEqual(
    expect.objectContaining({ sellerOrderId: number, authorized: '32.41' }),
  );
  expect(await shopper.order(number)).toMatchObject({ status: 'confirmed' });
});
