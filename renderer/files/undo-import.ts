// Undoing an import removes its orders, with whatever was typed into them since. The planner is warned of that first.
import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { useApp } from '../app/context.ts';

/** Shows the toast that reports an import. `orders` are those that the import created. */
export function offerUndo(
  app: ReturnType<typeof useApp>,
  text: Phrase,
  operation: number,
  orders: number[],
): void {
  const fingerprint = (): Promise<string> => app.call('import.linesFingerprint', { orders });
  const imported = fingerprint().catch(() => undefined);
  const undo = (): Promise<unknown> => app.call('undo', { operation });
  async function warnOrUndo(): Promise<unknown> {
    if ((await imported) === (await fingerprint())) return undo();
    app.toast(text, { undo });
    throw new InputError(
      phrase(
        'Lines were typed or changed after this import, and undoing it removes them too. Press Undo again to do so.',
      ),
    );
  }
  app.toast(text, { undo: orders.length > 0 ? warnOrUndo : undo });
}
