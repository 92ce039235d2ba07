import { expect, test } from './support/test';

test('on SIGTERM the shop finishes the payment under way, and answers its buyer', async ({
  stack,
  control,
  shopper,
}) => {
  const { id, accessToken } = await control.createOrderReference();
  await shopper.addToCart('MUG-EVERYDAY');
  const { quoteId } = await shopper.quoteWidgets({ orderReferenceId: id, accessToken });

  // The pauses between these tries keep the request open for some seconds.
  await control.setFaults({ calls: [{ action: 'Authorize', mode: 'error', times: 3 }] });
  const placing = shopper.orderWidgets(quoteId);
  await expect
    .poll(async () => (await control.call('GET', `/_control/permissions/${id}`)).status.state)
    .toBe('Open');

  const restarting = stack.shop.restart();
  expect(await placing).toMatchObject({ status: 'confirmed' });
  await restarting;
});
