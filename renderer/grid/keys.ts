/** As in a spreadsheet: arrows leave a cell that is being typed over, but move the caret in one opened with F2. */
export type Mode = 'resting' | 'typing' | 'editing';

export type Action =
  | { type: 'move'; rows: number; columns: number; extend: boolean }
  | { type: 'tab' | 'enter'; step: 1 | -1 }
  | { type: 'edit' }
  | { type: 'cancel' | 'clear' | 'select-all' | 'select-rows' | 'fill-down' | 'insert' | 'remove' };

type Keys = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const FAR = 1e9;
const WITH_CONTROL: Record<string, Action | undefined> = {
  a: { type: 'select-all' },
  d: { type: 'fill-down' },
  enter: { type: 'insert' },
  delete: { type: 'remove' },
  backspace: { type: 'remove' },
};

export function actionOf(keys: Keys, mode: Mode, page: number): Action | undefined {
  const { key, shiftKey, altKey } = keys;
  const control = keys.ctrlKey || keys.metaKey;
  if (key === 'F2' || (altKey && key === 'ArrowDown')) return { type: 'edit' };
  if (altKey) return undefined;
  if (key === 'Escape') return { type: 'cancel' };
  if (!control && (key === 'Tab' || key === 'Enter'))
    return { type: key === 'Tab' ? 'tab' : 'enter', step: shiftKey ? -1 : 1 };

  const reach = control ? FAR : 1;
  const moves: Record<string, [rows: number, columns: number] | undefined> = {
    ArrowUp: [-reach, 0],
    ArrowDown: [reach, 0],
    PageUp: [-page, 0],
    PageDown: [page, 0],
    ...(mode !== 'editing' && { ArrowLeft: [0, -reach], ArrowRight: [0, reach] }),
    ...(mode === 'resting' && { Home: [control ? -FAR : 0, -FAR], End: [control ? FAR : 0, FAR] }),
  };
  const move = moves[key];
  if (move) return { type: 'move', rows: move[0], columns: move[1], extend: shiftKey };

  if (mode !== 'resting') return undefined;
  if (control) return WITH_CONTROL[key.toLowerCase()];
  if (shiftKey && key === ' ') return { type: 'select-rows' };
  return key === 'Delete' || key === 'Backspace' ? { type: 'clear' } : undefined;
}
