import type { MenuItemConstructorOptions as Item } from 'electron';
import { describe, expect, test } from 'vitest';
import { menuTemplate } from './menu.ts';

const flatten = (items: Item[]): Item[] =>
  items.flatMap((item) => [item, ...flatten((item.submenu as Item[]) ?? [])]);

describe.each(['linux', 'win32', 'darwin'] as const)('on %s', (platform) => {
  const items = (language: 'en' | 'pt') =>
    flatten(menuTemplate(language, platform, { send() {}, openLog() {} })).filter(({ type }) => !type);

  test('every item is translated', () => {
    const english = items('en');
    const same = items('pt').filter(({ label }, at) => label === english[at].label);
    expect(same.map(({ label }) => label)).toEqual(platform === 'darwin' ? ['Offcut', 'Zoom'] : []);
  });

  test('no shortcut is given twice, and one can quit and paste', () => {
    const shortcuts = items('en').flatMap(({ accelerator }) => accelerator ?? []);
    expect(new Set(shortcuts).size).toBe(shortcuts.length);
    expect(items('en').map(({ role }) => role)).toEqual(expect.arrayContaining(['quit', 'paste', 'about']));
  });
});
