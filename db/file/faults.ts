import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

type FileProblem = 'damaged' | 'foreign' | 'newer' | 'unreadable';

const PROBLEMS: Record<FileProblem, Phrase> = {
  damaged: phrase('is damaged. Restore a backup', 'está danificado. Restaure uma cópia de segurança'),
  foreign: phrase('is not an Offcut database', 'não é um banco de dados do Offcut'),
  newer: phrase(
    'is from a newer version of Offcut. Update Offcut to open it',
    'é de uma versão mais nova do Offcut. Atualize o Offcut para abri-lo',
  ),
  unreadable: phrase('cannot be opened', 'não pode ser aberto'),
};

/** The file cannot serve as a shop, and has been left as it was. */
export class ShopFileError extends InputError {
  readonly problem: FileProblem;

  constructor(file: string, problem: FileProblem, cause?: Phrase) {
    const { en, pt } = PROBLEMS[problem];
    super(
      cause
        ? phrase(`${file} ${en}. ${cause.en}`, `${file} ${pt}. ${cause.pt}`)
        : phrase(`${file} ${en}. It was not changed.`, `${file} ${pt}. Ele não foi alterado.`),
    );
    this.problem = problem;
  }
}

const DAMAGE = /^SQLITE_(CORRUPT|NOTADB)/;

const FAULTS: [codes: RegExp, cause: Phrase][] = [
  [
    /^(SQLITE_FULL|ENOSPC|EDQUOT)/,
    phrase(
      'The disk is full. Nothing was changed: free some space and try again.',
      'O disco está cheio. Nada foi alterado: libere espaço e tente de novo.',
    ),
  ],
  [
    /^(SQLITE_READONLY|SQLITE_PERM|EROFS|EACCES|EPERM)/,
    phrase(
      'The shop file or its folder is read-only, or permission is denied. Nothing was changed.',
      'O arquivo da oficina ou sua pasta é somente leitura, ou a permissão foi negada. Nada foi alterado.',
    ),
  ],
  [
    /^(SQLITE_BUSY|SQLITE_LOCKED|EBUSY)/,
    phrase(
      'Another program is writing to the shop file. Nothing was changed: try again in a moment.',
      'Outro programa está gravando no arquivo da oficina. Nada foi alterado: tente de novo em instantes.',
    ),
  ],
  [
    DAMAGE,
    phrase(
      'The shop file is damaged. Restore a backup.',
      'O arquivo da oficina está danificado. Restaure uma cópia de segurança.',
    ),
  ],
  [/^(ENOENT|ENOTDIR)/, phrase('There is no such file or folder.', 'O arquivo ou a pasta não existe.')],
  [/^EISDIR/, phrase('It is a folder, not a file.', 'É uma pasta, não um arquivo.')],
  [
    /^(SQLITE_IOERR|SQLITE_CANTOPEN|EIO|EFBIG|EEXIST)/,
    phrase(
      'The disk could not be read or written; it may be full. Nothing was changed.',
      'Não foi possível ler ou gravar no disco; ele pode estar cheio. Nada foi alterado.',
    ),
  ],
];

const codeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code ?? '');

export const isDamage = (error: unknown): boolean => DAMAGE.test(codeOf(error));

/** What to tell the user, if the disk or the file is at fault. */
export const storageFault = (error: unknown): Phrase | undefined =>
  FAULTS.find(([codes]) => codes.test(codeOf(error)))?.[1];
