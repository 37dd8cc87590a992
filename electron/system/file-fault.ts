import { phrase, verbatim, type Phrase } from '../../solver/model/phrase.ts';

const MISSING = phrase('there is no such file or folder');
const FORBIDDEN = phrase('permission is denied');

const CAUSES: Record<string, Phrase | undefined> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  EISDIR: phrase('it is a folder, not a file'),
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EROFS: phrase('the disk is read-only'),
  ENOSPC: phrase('the disk is full'),
  EBUSY: phrase('another program has it open'),
};

/** Explains in plain words why the system could not read or write a file. */
export function fileFault(error: unknown): Phrase {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? verbatim(message);
}
