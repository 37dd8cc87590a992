// Notices for the user about an open shop file.
import { isWritable } from '../../db/file/writable.ts';
import { interruptedImports, type InterruptedImport } from '../../db/imports/interrupted.ts';
import { recall, remember } from '../../db/settings.ts';
import type { Store } from '../../db/store.ts';
import { joined, phrase } from '../../solver/model/phrase.ts';
import { cloudServiceOf } from '../system/cloud-folder.ts';
import type { ShopNotice } from './calls/shop.ts';

function importNotice({ operation, fileName, piecesKept, ids }: InterruptedImport): ShopNotice {
  const undone = phrase(
    'The import of {fileName} was interrupted and has been undone. Import the file again.',
    { fileName },
  );
  const partlyKept = phrase(
    'The import of {fileName} was interrupted. Its unused leftovers and coils were removed. {piecesKept, plural, one {# piece stays in the books: leave it out} other {# pieces stay in the books: leave them out}} when you import the file again.',
    { fileName, piecesKept },
  );
  const named = ids ? [phrase('Used or reserved: {ids}.', { ids })] : [];
  return {
    kind: 'import',
    id: `import ${operation}`,
    phrase: piecesKept === 0 ? undone : joined([partlyKept, ...named]),
  };
}

const cloudNotice = (file: string, service: string): ShopNotice => ({
  kind: 'cloud',
  id: `cloud ${file}`,
  phrase: phrase(
    'The shop file is in a folder that {service} syncs, which can damage it or undo your changes. Close Offcut and move the file to a local folder. Keep only its backups in {service}.',
    { service },
  ),
});

const NOT_UPGRADED: ShopNotice = {
  kind: 'upgrade',
  phrase: phrase('The disk is too full to upgrade the shop file. Free some space and start Offcut again.'),
};

/** Returns the notices that do not change while the file is open. */
export function noticesAtOpening(store: Store): ShopNotice[] {
  const service = cloudServiceOf(store.file);
  return [
    ...(store.database.memory && isWritable(store.file) ? [NOT_UPGRADED] : []),
    ...interruptedImports(store).map(importNotice),
    ...(service ? [cloudNotice(store.file, service)] : []),
  ];
}

export const dismissNotice = (store: Store, id: string): void => remember(store, `dismissed ${id}`, true);

export const isDismissed = (store: Store, { id }: ShopNotice): boolean =>
  id !== undefined && recall(store, `dismissed ${id}`) === true;
