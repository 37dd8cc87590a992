// Reads sizes, and decides the unit of those that name none.
import { MILLIMETRES_PER_FOOT } from '../../../../solver/model/bulk-unit.ts';
import { phrase, verbatim } from '../../../../solver/model/phrase.ts';
import { parseSize } from '../../../../solver/model/size-text.ts';
import { fromExact, MILLIMETRES_PER_UNIT, toExact } from '../../../../solver/model/size.ts';
import {
  READ_UNITS,
  type DecimalMark,
  type ReadOptions,
  type ReadUnit,
  type Remarks,
} from '../../reading.ts';
import { plainWords, quoted, type Cell, type Grid } from '../grid.ts';
import { withPlainNumbers } from './numbers.ts';
import { UNIT_WORDS } from '../words/vocabulary.ts';

const MILLIMETRES: Record<ReadUnit, number> = { ...MILLIMETRES_PER_UNIT, ft: MILLIMETRES_PER_FOOT };
const UNIT_NAMES = {
  mm: phrase('millimetres'),
  cm: phrase('centimetres'),
  m: phrase('metres'),
  in: phrase('inches'),
  ft: phrase('feet'),
};
const FRACTION = /\d[/⁄]\d|[¼-¾⅛-⅞]/;
/** Forty feet: a bare number beyond it is not in inches. */
const MOST_INCHES = 480;

/** The sides of "600 x 400 cm", each with the unit if only the last one names it. */
export function sidesOf(cell: Cell): Cell[] {
  if (typeof cell === 'number') return [cell];
  const sides = cell.split(/(?<=[\d"″'¼-¾⅛-⅞]|\d ?(?:mm|cm|m|in|мм|см)) ?[x×х*＊] ?(?=[\d.,~¼-¾⅛-⅞])/i);
  const unit = unitInCell(sides.at(-1)!) ? /[\p{L}"″]*$/u.exec(cell)![0] : '';
  return sides.map((side) => (unitInCell(side) ? side : side + unit));
}

export function unitInCell(cell: Cell): ReadUnit | undefined {
  if (typeof cell === 'number' || /^[\d.,]*$/.test(cell)) return undefined;
  if (/["″”]|['’′](?!\d{3})/.test(cell)) return 'in';
  const word = /(\p{L}+)\.?$/u.exec(cell)?.[1];
  return word ? UNIT_WORDS.get(plainWords(word)) : undefined;
}

/** In millimetres; NaN if the cell is no size. */
export function readSize(cell: Cell, unit: ReadUnit, mark: DecimalMark): number {
  const scaled = (size: number, of: ReadUnit): number => fromExact(toExact(size * MILLIMETRES[of]));
  if (typeof cell === 'number') return scaled(cell, unit);
  // OpenCutList marks a rounded size with a tilde.
  const text = /^\d+$/.test(cell) ? cell : withPlainNumbers(cell.replace(/^[~≈] ?/, ''), mark);
  if (/^-?[\d.]+$/.test(text)) return scaled(Number(text), unit);
  const spelled = text.replace(/(\p{L}+)\.?/gu, (word) => UNIT_WORDS.get(plainWords(word)) ?? word);
  const bare = unit === 'ft' ? 'in' : unit;
  const size = parseSize(spelled, 'mm', { decimal: '.', bare, allowZero: true }).value ?? NaN;
  return unit === 'ft' && !unitInCell(spelled) ? size * 12 : size;
}

export const looksLikeSize = (cell: Cell): boolean => readSize(sidesOf(cell)[0], 'mm', 'point') > 0;

/** The unit in a title such as "All sizes in cm". */
export function unitInTitles(titles: Grid): ReadUnit | undefined {
  const words = plainWords(titles.flatMap(({ cells }) => cells).join(' '));
  const named =
    /(?<=^| )(?:in|em|en|units?|unidades?|unites?|einheit|w|unita|jednostka|eenheid|[вуv]|birim|单位|単位) (mm|cm|мм|см|毫米|厘米|[a-z]{4,})(?= |$)/g;
  return [...words.matchAll(named)].map(([, word]) => UNIT_WORDS.get(word)).find(Boolean);
}

/** Gathers what the size cells show of their units, and then decides the unit of the bare ones. */
export class UnitSurvey {
  private readonly marked = new Map<ReadUnit, number>();
  private bare = 0;
  private first?: { line: number; cell: Cell };
  private largest = 0;
  private fractions = false;

  /** The units that cells name. */
  get marks(): ReadUnit[] {
    return [...this.marked.keys()];
  }

  add(line: number, cell: Cell): void {
    const unit = unitInCell(cell);
    if (unit) this.marked.set(unit, (this.marked.get(unit) ?? 0) + 1);
    else if (/^[~ ]*[\d.,¼-¾⅛-⅞]/.test(String(cell))) {
      this.bare++;
      this.first ??= { line, cell };
      this.largest = Math.max(this.largest, parseFloat(String(cell)) || 0);
      this.fractions ||= FRACTION.test(String(cell));
    }
  }

  /** `stated` is a unit that the file names elsewhere. Nothing if no number is bare. */
  decide(options: ReadOptions, stated: ReadUnit | undefined, remarks: Remarks): ReadUnit | undefined {
    if (!this.first) return undefined;
    if (options.unit) return options.unit;
    const units = this.marks;
    const inches =
      units.every((unit) => unit === 'in' || unit === 'ft') && (units.length > 0 || this.fractions);
    const defaultUnit = options.defaultUnit ?? 'mm';
    const unit = stated ?? (inches && this.largest <= MOST_INCHES ? 'in' : defaultUnit);
    const { line, cell } = this.first;
    const doubtful = [...this.marked].some(([other, count]) => other !== unit && count >= this.bare);
    if (!stated && unit === defaultUnit && doubtful && units.length === 1) {
      remarks.questions.push({
        option: 'unit',
        cause: phrase('Line {line}: {cell} has no unit, while other sizes are in {unit}.', {
          line,
          cell: quoted(cell),
          unit: UNIT_NAMES[units[0]],
        }),
        choices: READ_UNITS.map((value) => ({
          value,
          label: verbatim(`${cell} ${value}`),
        })),
      });
    } else {
      remarks.notes.push(phrase('Sizes without a unit were read in {unit}.', { unit: UNIT_NAMES[unit] }));
    }
    return unit;
  }
}
