import { InputError } from '../../solver/model/input-error.ts';
import { joined, phrase, type Phrase } from '../../solver/model/phrase.ts';

export type FileProblem = 'damaged' | 'foreign' | 'newer' | 'replaced' | 'unreadable';

const PROBLEMS: Record<FileProblem, (file: string) => Phrase> = {
  damaged: (file) => phrase('{file} is damaged. Restore a backup.', { file }),
  foreign: (file) => phrase('{file} is not an Offcut database.', { file }),
  newer: (file) => phrase('{file} is from a newer version of Offcut. Update Offcut to open it.', { file }),
  replaced: (file) =>
    phrase('{file} was replaced, moved or deleted by another program while it was open.', { file }),
  unreadable: (file) => phrase('{file} cannot be opened.', { file }),
};

/** The file cannot be used as a shop file. It has not been changed. */
export class ShopFileError extends InputError {
  readonly problem: FileProblem;

  constructor(file: string, problem: FileProblem, cause?: Phrase) {
    super(joined([PROBLEMS[problem](file), cause ?? phrase('It was not changed.')]));
    this.problem = problem;
  }
}

const DAMAGE = /^SQLITE_(CORRUPT|NOTADB)/;

const FULL = /^(SQLITE_FULL|ENOSPC|EDQUOT)/;

export const SHOP_DAMAGED = phrase('The shop file is damaged. Restore a backup.');

const FAULTS: [codes: RegExp, cause: Phrase][] = [
  [FULL, phrase('The disk is full. Nothing was changed: free some space and try again.')],
  [
    /^(SQLITE_READONLY|SQLITE_PERM|EROFS|EACCES|EPERM)/,
    phrase('The shop file or its folder is read-only, or permission is denied. Nothing was changed.'),
  ],
  [
    /^(SQLITE_BUSY|SQLITE_LOCKED|EBUSY)/,
    phrase('Another program is writing to the shop file. Nothing was changed: try again in a moment.'),
  ],
  [DAMAGE, SHOP_DAMAGED],
  [/^(ENOENT|ENOTDIR)/, phrase('There is no such file or folder.')],
  [/^EISDIR/, phrase('It is a folder, not a file.')],
  [
    /^(SQLITE_IOERR|SQLITE_CANTOPEN|EIO|EFBIG|EEXIST)/,
    phrase('The disk could not be read or written; it may be full. Nothing was changed.'),
  ],
];

const codeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code ?? '');

export const isDamage = (error: unknown): boolean => DAMAGE.test(codeOf(error));

export const isDiskFull = (error: unknown): boolean => FULL.test(codeOf(error));

/** The message for the user, if the error comes from the disk or the file. */
export const storageFault = (error: unknown): Phrase | undefined =>
  FAULTS.find(([codes]) => codes.test(codeOf(error)))?.[1];
