import { unlessRefused, untilAnswered, type World } from './world';

/**
 * The merchant looks up at the gateway what the shop could not find out, and fills in its form.
 * Gives how many questions were open, and how many of them the shop took an answer to.
 */
export async function answerQuestions({ merchants: [merchant], amazon, habits }: World) {
  if (!habits.lookUp) return { open: 0, settled: 0 };
  const questions = await untilAnswered(() => merchant.outcomes());
  let settled = 0;
  for (const { orderNumber, referenceId, requestId } of questions) {
    const { permissionId } = await untilAnswered(() => merchant.order(orderNumber));
    const answer = await habits.lookUp(amazon, permissionId ?? '', requestId);
    if (!answer) continue;
    const send = () => merchant.act(`${orderNumber}/outcome`, { referenceId, ...answer });
    if (await untilAnswered(send).catch(unlessRefused)) settled += 1;
  }
  return { open: questions.length, settled };
}
