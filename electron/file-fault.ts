import { phrase, type Phrase } from '../solver/model/phrase.ts';

const MISSING = phrase('there is no such file or folder', 'o arquivo ou a pasta não existe');
const FORBIDDEN = phrase('permission is denied', 'a permissão foi negada');

const CAUSES: Record<string, Phrase | undefined> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  EISDIR: phrase('it is a folder, not a file', 'é uma pasta, não um arquivo'),
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EROFS: phrase('the disk is read-only', 'o disco é somente leitura'),
  ENOSPC: phrase('the disk is full', 'o disco está cheio'),
  EBUSY: phrase('another program has it open', 'outro programa está com ele aberto'),
};

/** Why the system would not read or write a file, in a user's words. */
export function fileFault(error: unknown): Phrase {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? phrase(message, message);
}
