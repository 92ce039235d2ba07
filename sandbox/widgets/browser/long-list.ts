// A list that is longer than its widget shows whole rows only, and says how many more there are.

export function fitList(main: HTMLElement) {
  const list = main.querySelector<HTMLElement>('.list:has(.choices)');
  const pager = main.querySelector<HTMLElement>('.pager');
  const grid = list?.querySelector<HTMLElement>('.choices');
  const row = grid?.querySelector('.choice');
  if (!list || !pager || !grid || !row || list.clientHeight === 0) return;

  grid.style.gridAutoRows = '';
  pager.hidden = true;
  if (list.scrollHeight <= list.clientHeight) return;

  pager.hidden = false;
  const gap = parseFloat(getComputedStyle(list).scrollPaddingTop);
  const room = list.clientHeight - gap;
  const rowsInView = Math.max(1, Math.floor(room / (row.getBoundingClientRect().height + gap)));
  grid.style.gridAutoRows = `minmax(${room / rowsInView - gap}px, auto)`;

  const [back, on] = pager.querySelectorAll('button');
  if (!back || !on) return;
  back.onclick = () => list.scrollBy({ top: -room });
  on.onclick = () => list.scrollBy({ top: room });
  list.onscroll = () => {
    const { top, bottom } = list.getBoundingClientRect();
    const rows = [...list.querySelectorAll('.choice')].map((each) => each.getBoundingClientRect());
    label(back, rows.filter((each) => each.top < top).length, 'above');
    label(on, rows.filter((each) => each.bottom > bottom).length, 'below');
  };
  revealChoice(list, gap);
  list.dispatchEvent(new Event('scroll'));
}

function label(button: HTMLButtonElement, count: number, where: string) {
  button.textContent = `${count} more ${where}`;
  button.hidden = count === 0;
}

/** Scrolls the list alone: `scrollIntoView` would move the shop's page too. */
function revealChoice(list: HTMLElement, gap: number) {
  const chosen = list.querySelector<HTMLElement>('.choice:has(:checked)');
  if (!chosen || chosen.offsetTop + chosen.offsetHeight <= list.clientHeight) return;
  list.scrollTo({ top: chosen.offsetTop - gap });
}
