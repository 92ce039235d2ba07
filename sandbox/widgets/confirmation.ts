import type { Context } from 'hono';
import { html } from 'hono/html';
import { CHALLENGE_RESULTS, findCard, type TestCard } from '../buyers/cards';
import { describeMoney } from '../money';
import { describeCard } from '../pages/buyer-choices';
import { readForm } from '../pages/forms';
import { renderPage, renderProblem } from '../pages/layout';
import { completeChallenge } from '../payments/authentication';
import { permissions, type Permission } from '../payments/records';
import type { Sandbox } from '../sandbox';

const ANSWERS = {
  Success: 'Pass the challenge',
  Failure: 'Fail the challenge',
  Abandoned: 'Abandon the challenge',
};

/** Where `initConfirmationFlow` sends the buyer: to the bank's challenge, or straight back. */
export async function confirmationFlow(sandbox: Sandbox, c: Context) {
  const { sellerId, contractId = '' } = c.req.query();
  const permission = permissions.find(sandbox, contractId);
  if (sellerId !== sandbox.merchant.sellerId || !permission) {
    return renderProblem(c, 'Nothing to confirm', 'The seller or the object is unknown.', 404);
  }
  if (!permission.authentication?.successUrl) {
    const explanation = `The shop has not confirmed ${contractId} with a SuccessUrl.`;
    return renderProblem(c, 'Nothing to confirm', explanation);
  }

  const form = await readForm(c);
  const answer = CHALLENGE_RESULTS.find((result) => result === form.result);
  const card = findCard(permission.card);
  if (!answer && card?.challenge && permission.authentication.state === 'Required') {
    return challengePage(c, permission, card);
  }
  return c.redirect(completeChallenge(sandbox, permission.id, answer).returnUrl, 303);
}

function challengePage(c: Context, { storeName, total, currency }: Permission, card: TestCard) {
  const amount = total === null ? 'Future payments' : describeMoney({ amount: total, currency });
  const body = html`<h1>Your bank wants to be sure</h1>
    <p class="muted">A real bank would ask for a code here. Choose how its challenge ends.</p>
    <dl class="facts">
      <dt>Shop</dt>
      <dd>${storeName ?? 'Not named'}</dd>
      <dt>Amount</dt>
      <dd>${amount}</dd>
      <dt>Card</dt>
      <dd>${describeCard(card).title}</dd>
    </dl>
    <form method="post" class="stack">
      ${CHALLENGE_RESULTS.map(
        (result) =>
          html`<button
            name="result"
            value="${result}"
            class="${result === card.challenge && 'primary'}"
          >
            ${ANSWERS[result]}
          </button>`,
      )}
    </form>`;
  return renderPage(c, { title: 'Bank challenge', body });
}
