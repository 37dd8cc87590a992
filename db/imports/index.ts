// Imports as a whole: storing one, knowing one again, and taking back one that never came to its end.
import type { Language } from '../../solver/model/phrase.ts';
import type { Store } from '../store.ts';
import type { ImportBatch, ImportResult, PastImport } from '../types/imports.ts';
import { undoOperation } from '../undo.ts';
import { Import } from './run.ts';

/** Its file and its operation, for each import that this process is in the middle of. */
const running = new Set<string>();
const keyOf = (store: Store, operation: number): string => `${store.database.name} ${operation}`;

function discard(store: Store, operation: number): void {
  undoOperation(store, operation);
  store.run('UPDATE imports SET writer = NULL WHERE operation_id = ?', operation);
}

/**
 * All or nothing. Each transaction works for about `milliseconds`, and `pause` lets others in before the next; a short
 * import takes only one. If one of them fails, those before it are taken back.
 */
export async function applyImport(
  store: Store,
  batch: ImportBatch,
  language: Language,
  { milliseconds, pause }: { milliseconds: number; pause(): Promise<void> },
): Promise<ImportResult> {
  let run: Import | undefined;
  let steps: ReturnType<Import['run']> | undefined;
  let begun: number | undefined;
  function turn(): ImportResult | undefined {
    const until = performance.now() + milliseconds;
    run ??= new Import(store, batch, language);
    steps ??= run.run();
    let step = steps.next();
    while (!step.done && performance.now() < until) step = steps.next();
    run.noteProgress();
    return step.value;
  }
  try {
    for (;;) {
      const result = store.write(turn);
      if (result) return result;
      running.add(keyOf(store, (begun = run!.operation.id)));
      await pause();
    }
  } catch (error) {
    if (begun !== undefined && store.database.open) store.write(() => discard(store, begun!));
    throw error;
  } finally {
    running.delete(keyOf(store, begun ?? 0));
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Takes back what a crash, or a shop that was closed, has left of an import. */
export function discardBrokenImports(store: Store): void {
  const unfinished = store.all<{ id: number; writer: number }>(
    'SELECT operation_id AS id, writer FROM imports WHERE writer NOT NULL',
  );
  for (const { id, writer } of unfinished)
    if (writer === process.pid ? !running.has(keyOf(store, id)) : !isAlive(writer))
      store.write(() => discard(store, id));
}

export const pastImport = (store: Store, fingerprint: string): PastImport | null =>
  store.get<PastImport>(
    `SELECT file_name AS fileName, at FROM imports JOIN operations ON id = operation_id
     WHERE fingerprint = ? AND undone_by IS NULL ORDER BY id DESC`,
    fingerprint,
  ) ?? null;
