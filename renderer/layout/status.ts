// The editor's status line, also read by screen readers: the selected piece or target, and the keys that apply.
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Editor } from './editor.svelte.ts';
import type { Target } from './targets.ts';

function aimInWords({ cards, job, cutting }: Editor, { edit, kind }: Target): Phrase {
  if (edit.type === 'moveStrip') return phrase('Make it strip {strip}.', { strip: edit.to + 1 });
  if (edit.type === 'swap') {
    const { name } = cards[edit.with.pattern].layout.pieces[edit.with.piece];
    return phrase('Swap with {name} on pattern {pattern}.', { name, pattern: edit.with.pattern + 1 });
  }
  if (edit.type !== 'move' || kind === 'tray') return phrase('Put it on the tray.');
  const { to, slot } = edit;
  if ('stock' in to) {
    const size = cutting.format.dimensions(job.stock.find(({ id }) => id === to.stock)!);
    return phrase('Put it on uncut stock of {size}.', { size });
  }
  const [pattern, strip, place] = [to.pattern + 1, slot!.strip + 1, (slot!.stack ?? 0) + 1];
  if (job.kind !== 'panel')
    return phrase('Put it on pattern {pattern}, in place {place}.', { pattern, place });
  if (slot!.stack === undefined) return phrase('Put it on pattern {pattern}, in a new strip.', { pattern });
  return slot!.onTop
    ? phrase('Put it on pattern {pattern}, strip {strip}, beside the part in place {place}.', {
        pattern,
        strip,
        place,
      })
    : phrase('Put it on pattern {pattern}, strip {strip}, in place {place}.', { pattern, strip, place });
}

export function statusOf(editor: Editor): { what: Phrase; keys: Phrase } {
  const { part, at, aim, targets, carried, cutting } = editor;
  if (carried) {
    const keys = phrase('Arrow keys choose a place, Enter puts it there, Esc puts it back.');
    if (aim) return { what: aimInWords(editor, aim), keys };
    const isStuck = targets?.every(({ kind }) => kind === 'tray');
    return {
      what: isStuck
        ? phrase('It fits nowhere else.')
        : phrase('It fits the green places, and can swap with the dashed parts.'),
      keys,
    };
  }
  const keys = phrase('Arrow keys choose a part, Enter picks it up.');
  if (!part) return { what: phrase('Drag a part to another place, or to the tray.'), keys };
  const named = { name: part.name ?? part.id, size: cutting.format.dimensions(part) };
  const what = at
    ? phrase('{name}, {size}, on pattern {pattern}.', { ...named, pattern: at.pattern + 1 })
    : phrase('{name}, {size}, not on a pattern.', named);
  return { what, keys };
}
