import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, type Frame, type Page } from '@playwright/test';
import type Axe from 'axe-core';

declare const axe: typeof Axe;

// Axe's own adapter loads the unminified source anew for each check, and again in a page of its own.
const SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const options: Axe.RunOptions = {
  runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
  // Every rule still runs. Describing all that passed would take longer than the checks do.
  resultTypes: ['violations'],
};

/** Checks the page as it stands, frames included, against the rules that axe can test. */
export async function expectAccessible(page: Page): Promise<void> {
  // After a link is followed, Next sets the title last.
  await expect(page).toHaveTitle(/\S/);
  await page.evaluate(transitionsEnded);
  const partials = await checkFrame(page.mainFrame(), { exclude: [] });
  const faults = await page.evaluate(
    async ({ partials, options }) => {
      const results = partials.map((text) => JSON.parse(text));
      return (await axe.finishRun(results, options)).violations.flatMap(({ id, nodes }) =>
        nodes.map(
          ({ target, failureSummary }) => `${id} at ${target.join(' ')}: ${failureSummary}`,
        ),
      );
    },
    { partials, options },
  );
  expect(faults, `accessibility faults on ${page.url()}`).toEqual([]);
}

/** Text that is still fading in has too little contrast. */
async function transitionsEnded(): Promise<void> {
  const fading = document.getAnimations().filter((one) => one instanceof CSSTransition);
  await Promise.allSettled(fading.map(({ finished }) => finished));
}

/** Gives the frame's result and then its children's, as JSON, which Playwright carries fastest. */
async function checkFrame(frame: Frame, context: Axe.ElementContext): Promise<string[]> {
  if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(`${SOURCE};0`);
  const { children, own } = await frame.evaluate(
    async ({ context, options }) => ({
      children: axe.utils.getFrameContexts(context, options),
      own: JSON.stringify(await axe.runPartial(context, options)),
    }),
    { context, options },
  );
  const results = [own];
  for (const { frameSelector, frameContext } of children) {
    const element = await frame.evaluateHandle((at) => axe.utils.shadowSelect(at), frameSelector);
    const child = await element.asElement()?.contentFrame();
    // A widget may have been drawn anew meanwhile.
    const found = await checkFrame(child, frameContext).catch((error) => {
      if (child && !child.isDetached()) throw error;
      return ['null'];
    });
    results.push(...found);
  }
  return results;
}
