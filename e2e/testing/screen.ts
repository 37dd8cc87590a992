// A planner's hands and eyes on the page.
import axe from 'axe-core';
import type { Locator } from 'playwright-core';
import { expect } from 'vitest';
import type { App } from './app.ts';

const PATIENCE = { timeout: 60_000 };

/** Waits until what `read` gives is as expected. */
export const eventually = <Value>(read: () => Value | Promise<Value>) => expect.poll(read, PATIENCE);

/** The application is asked for at each use, for it starts after the tests are defined. */
export function screenOf(app: () => App) {
  const button = (name: string | RegExp): Locator => app().page.getByRole('button', { name, exact: true });
  return {
    button,
    call: (name: string, input?: unknown) => app().call(name, input),
    visit: (place: string) => app().page.goto(`${app().url}#/${place}`),
    press: (key: string) => app().page.keyboard.press(key),
    see: (text: string | RegExp) => app().page.getByText(text).first().waitFor(),

    /** Chooses from a menu, by keyboard. */
    async choose(item: string, menu = 'More actions'): Promise<void> {
      await button(menu).press('Enter');
      // The menu takes the focus a moment after it opens.
      await app().page.locator('[role=menuitem]:focus').waitFor();
      await app().page.getByRole('menuitem', { name: item }).press('Enter');
    },

    /** What axe finds in light and in dark, and whatever is wider than its place in the window. */
    async faults(): Promise<string[]> {
      const { page } = app();
      if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(axe.source);
      const found: string[] = [];
      for (const colorScheme of ['dark', 'light'] as const) {
        await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
        // The theme changes nothing but colours.
        const options = {
          resultTypes: ['violations'],
          ...(colorScheme === 'dark' && { runOnly: ['color-contrast'] }),
        };
        const { violations } = await page.evaluate<axe.AxeResults>(`axe.run(${JSON.stringify(options)})`);
        found.push(
          ...violations.map(
            ({ id, nodes: [node] }) => `${colorScheme} ${id}: ${node.html} ${node.failureSummary}`,
          ),
        );
      }
      const wide = await page.$$eval('html, main > header, main .body, main aside, dialog', (boxes) =>
        boxes
          .filter((box) => box.scrollWidth > box.clientWidth)
          .map((box) => `too wide: ${box.outerHTML.slice(0, 80)}`),
      );
      return [...found, ...wide];
    },
  };
}
