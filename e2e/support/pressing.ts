import { expect, type Locator, type Page } from '@playwright/test';

/**
 * Ticks a box or radio button inside a widget, by keyboard. Just after a scroll, Chromium can send
 * a click for a cross-origin frame to where that frame was before.
 */
export async function tick(control: Locator): Promise<void> {
  await control.press('Space');
  await expect(control).toBeChecked();
}

/** Presses a button beside the widgets, by keyboard for the same reason. */
export async function press(button: Locator): Promise<void> {
  await expect(button).toBeEnabled();
  await button.press('Enter');
}

/** The window may be gone before the click has been acknowledged. */
export async function pressToClose(popup: Page, name: string) {
  const button = popup.getByRole('button', { name });
  await expect(button).toBeEnabled();
  await Promise.all([
    popup.waitForEvent('close'),
    button.evaluate((each: HTMLElement) => void setTimeout(() => each.click())),
  ]);
}
