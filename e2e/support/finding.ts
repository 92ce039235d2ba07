import type { Locator, Page } from '@playwright/test';

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Matches these texts one after another, with anything between them. */
export function inOrder(...texts: string[]): RegExp {
  return new RegExp(texts.map(escaped).join('.*'), 's');
}

/** What stands beside a term of a list, such as the amount of a bill's total. */
export function definitionOf(page: Page, term: string): Locator {
  return page
    .locator('main dt')
    .filter({ hasText: new RegExp(`^${escaped(term)}$`) })
    .locator('+ dd');
}

/** What opens one of a product list's menus. It also shows the choice, once there is one. */
export function filterMenu(page: Page, label: string): Locator {
  return page.locator('summary', { hasText: new RegExp(`^${escaped(label)}(: |$)`) });
}
