// The script inside a widget's iframe. It draws what the sandbox renders and reports to the shop.
import type { Drawing, FromFrame, ToFrame, WidgetFailure, WidgetRequest } from '../messages';
import { buyerMessage } from './buyer-messages';
import { fitList } from './long-list';
import { askSandbox } from './sandbox';

const main = document.body.appendChild(document.createElement('main'));
let shopOrigin = '*';
let request: WidgetRequest | undefined;
let queue = Promise.resolve();

/** One thing at a time, so that the last choice made is the last one saved. */
function inTurn(step: () => Promise<void> | void) {
  queue = queue.then(step);
}

function tellShop(message: FromFrame) {
  window.parent.postMessage(message, shopOrigin);
}

async function draw(wanted: WidgetRequest) {
  const drawing = await askSandbox<Drawing>('/_widgets/draw', wanted);
  if (drawing.failure) return fail(drawing.failure);
  const { contractId, markup, selected } = drawing;
  request = { ...wanted, contractId };
  main.innerHTML = markup;
  fitList(main);
  tellShop({ type: 'drawn', contractId, selected });
}

async function select(selected: string) {
  const answer = await askSandbox('/_widgets/select', { ...request, selected });
  if (answer.failure) return fail(answer.failure);
  tellShop({ type: 'selected', selected });
}

function fail(failure: WidgetFailure) {
  const notice = document.createElement('p');
  Object.assign(notice, { className: 'notice bad', role: 'alert' });
  notice.append(buyerMessage(failure.code), ` (${failure.code})`);
  setExpanded(false);
  main.replaceChildren(notice);
  tellShop({ type: 'failed', failure });
}

function setExpanded(expanded: boolean) {
  if (main.classList.contains('expanded') === expanded) return;
  main.classList.toggle('expanded', expanded);
  const chosen = main.querySelector('.choice:has(:checked) .summary');
  if (chosen) main.querySelector('.current .summary')?.replaceWith(chosen.cloneNode(true));
  main.querySelector<HTMLElement>(expanded ? 'input:checked' : '.change')?.focus();
  tellShop({ type: 'resized', expanded });
}

window.addEventListener('message', ({ source, origin, data }: MessageEvent<ToFrame>) => {
  if (source !== window.parent) return;
  shopOrigin = origin;
  if (data.type === 'draw') inTurn(() => draw(data.request));
  if (data.type === 'fail') inTurn(() => fail(data.failure));
});

main.addEventListener('change', ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  const selected = target.type === 'checkbox' ? String(target.checked) : target.value;
  inTurn(() => select(selected));
});

main.addEventListener('click', ({ target, detail }) => {
  if (!(target instanceof Element)) return;
  if (target.matches('.change')) setExpanded(true);
  if (target.matches('.done')) setExpanded(false);
  // Arrow keys "click" each radio that they pass, with a count of 0; only a tap collapses.
  if (target.closest('.choice') && detail > 0) setTimeout(() => setExpanded(false));
});

window.addEventListener('resize', () => fitList(main));

window.addEventListener('keydown', ({ key }) => {
  if (key === 'Escape') setExpanded(false);
});

tellShop({ type: 'loaded' });
