import type { MenuCommand } from '../../electron/window/bridge.ts';
import type { ScreenName } from './route.ts';

/** The screens for the digit keys, from 1. Newer screens come last, so that no key changes its meaning. */
export const SCREEN_KEYS: readonly ScreenName[] = [
  'orders',
  'plans',
  'stacks',
  'rack',
  'periods',
  'settings',
  'today',
  'buying',
];

const WITH_CONTROL: Record<string, MenuCommand | undefined> = {
  n: 'new-order',
  i: 'import',
  o: 'open-shop',
  p: 'print',
  f: 'find',
  z: 'undo',
  y: 'redo',
  ',': 'go:settings',
};

type Keys = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** Browsers keep Ctrl+N and Ctrl+1 for themselves, so Alt does the same for those. */
export function commandOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: Keys): MenuCommand | undefined {
  if (key === 'F1') return 'quick-start';
  const control = ctrlKey || metaKey;
  // Both together are AltGr, which types a character.
  if (control === altKey) return undefined;
  const letter = key.toLowerCase();
  if (shiftKey) return control && letter === 'z' ? 'redo' : undefined;
  const screen = /^Digit\d$/.test(code) ? SCREEN_KEYS[Number(key) - 1] : undefined;
  if (screen) return `go:${screen}`;
  return control || letter === 'n' ? WITH_CONTROL[letter] : undefined;
}

/** Whether keys go to a text box, which has an undo of its own. */
export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.matches('textarea, input:not([data-resting], [type=checkbox], [type=radio], [type=range])');
