// A sample of a column's cells, and tests of which meanings those cells allow.
import { readDate } from '../values/dates.ts';
import { isBlank, plainWords, type Cell, type Grid } from '../grid.ts';
import { readSize, sidesOf } from '../values/sizes.ts';
import { isSection } from '../words/trade-words.ts';
import { FLAG_WORDS, grainIn, KIND_WORDS, NOT_CUT, UNIT_WORDS, WEIGHT_WORDS } from '../words/vocabulary.ts';
import { SURE, type Heading, type Meaning } from './meanings.ts';

const ROWS_SAMPLED = 200;
/** A mark is a part's label on drawings. */
const LONGEST_MARK = 16;
/** In mm. A larger number under "Oversize" is a raw size. */
const LARGEST_OVERSIZE = 100;
const BOARD_THICKNESSES = [3, 4, 5, 6, 8, 9, 10, 12, 15, 16, 18, 19, 20, 22, 25, 28, 30, 36, 38, 40];

const sizeIn = (cell: Cell): number => readSize(cell, 'mm', 'point');
const hasDigit = (text: string): boolean => /\d/.test(text);

export class ColumnSample {
  /** The first cells that hold something. */
  readonly texts: string[];
  /** The cells that can be read as sizes, in their order. */
  readonly numbers: number[];
  readonly median: number;
  /** The share of the rows in which it has a value. */
  readonly filled: number;

  constructor(rows: Grid, column: number) {
    const cells = rows.map(({ cells }) => cells[column] ?? '').filter((cell) => !isBlank(cell));
    this.texts = cells.map(String);
    this.numbers = cells.map(sizeIn).filter((size) => size >= 0);
    this.median = this.numbers.toSorted((a, b) => a - b)[Math.floor(this.numbers.length / 2)] ?? 0;
    this.filled = cells.length / Math.max(1, rows.length);
  }

  /** One sample for each column. Rows with few cells are left out, because they are headings and remarks. */
  static of(body: Grid, columns: number): ColumnSample[] {
    const step = Math.ceil(body.length / ROWS_SAMPLED);
    const sample = body.filter((_, at) => at < ROWS_SAMPLED / 2 || at % step === 0);
    const filled = ({ cells }: Grid[number]): number => cells.filter((cell) => !isBlank(cell)).length;
    const typical = sample.map(filled).sort((a, b) => a - b)[Math.floor(sample.length * 0.75)];
    const rows = sample.filter((row) => filled(row) > typical / 2);
    return Array.from({ length: columns }, (_, column) => new ColumnSample(rows, column));
  }

  share(test: (text: string) => unknown): number {
    return this.texts.filter(test).length / Math.max(1, this.texts.length);
  }

  mostly(test: (text: string) => unknown): boolean {
    return this.share(test) >= 0.7;
  }

  get isEmpty(): boolean {
    return this.texts.length === 0;
  }

  get isNumeric(): boolean {
    return !this.isEmpty && this.numbers.length >= this.texts.length * 0.6;
  }

  get isText(): boolean {
    return !this.isNumeric && this.mostly((text) => /\p{L}/u.test(text) && !FLAG_WORDS.has(plainWords(text)));
  }

  /** The share of its cells that differ from each other. */
  get variety(): number {
    return new Set(this.texts).size / Math.max(1, this.texts.length);
  }

  /** 1, 2, 3, or 10, 20, 30, perhaps starting again under each heading. */
  get countsRows(): boolean {
    const { numbers } = this;
    const step = numbers[1] - numbers[0];
    const steps = numbers.filter((number, at) => at > 0 && number === numbers[at - 1] + step).length;
    const orderly = numbers.every(
      (number, at) => !at || number === numbers[at - 1] + step || number === numbers[0],
    );
    return (
      this.isNumeric &&
      (step === 1 || step === 10) &&
      (orderly ? steps > numbers.length / 2 - 1 : steps > numbers.length * 0.7) &&
      (numbers.length > 2 || numbers[0] <= 1)
    );
  }

  get isWhole(): boolean {
    return (
      this.isNumeric && this.mostly((text) => /^\d+([.,]0+)?( ?\p{L}+\.?)?$/u.test(text) && !/m$/.test(text))
    );
  }

  /** Whether it holds a few different values, all of them usual board thicknesses. */
  get isThickness(): boolean {
    const areCommon = this.numbers.every((size) => BOARD_THICKNESSES.includes(Math.floor(size)));
    return this.isNumeric && areCommon && this.median >= 12 && new Set(this.numbers).size <= 5;
  }

  /** Angles of saw cuts: none is above 180, and many are the usual ones. */
  get isAngles(): boolean {
    const common = this.numbers.filter((number) => [0, 22.5, 30, 45, 60, 67.5, 90, 135].includes(number));
    return (
      this.isNumeric &&
      Math.max(...this.numbers) <= 180 &&
      common.length >= this.numbers.length * 0.6 &&
      common.some((number) => number % 45 === 0)
    );
  }

  /** Calculated values such as masses and areas, with decimals that nobody measures. */
  get isCalculated(): boolean {
    const isMeasured = (number: number): boolean =>
      Number.isInteger(number * 64) || Number.isInteger(Number((number * 10).toFixed(6)));
    return this.isNumeric && this.numbers.filter(isMeasured).length < this.numbers.length * 0.6;
  }

  /** Whole numbers, mostly small, in nearly every row. */
  get isCount(): boolean {
    const small = Math.min(...this.numbers) <= 24 && this.median > 0 && this.median <= 100;
    return this.isWhole && small && this.filled > 0.9 && !this.numbers.includes(0) && !this.countsRows;
  }
}

const isFlag = (text: string): boolean => FLAG_WORDS.has(plainWords(text)) || !/[\p{L}\d]/u.test(text);
const among = (words: ReadonlyMap<string, unknown>) => (text: string) => words.has(plainWords(text));
const isSide = (cells: ColumnSample): boolean =>
  cells.isNumeric && !cells.numbers.every((size) => size === 0 || size === 1 || size === 2);
const isAngle = (text: string): boolean =>
  /^[-+−]?\d{1,3}([.,]\d+)? ?(°|º|deg)?$/.test(text) && Math.abs(parseFloat(text) || 0) <= 180;
const areAngles = (cells: ColumnSample): boolean =>
  cells.mostly(isAngle) && cells.texts.some((text) => /[°º]/.test(text) || Math.abs(parseFloat(text)) > 9);
const isDate = (text: string): unknown => readDate(text, 'dmy') ?? readDate(text, 'mdy');
const numeric = (cells: ColumnSample): boolean => cells.mostly(hasDigit);

/** The test that the cells must pass for each heading. A heading without a test accepts any cells. */
const FITS: Partial<Record<Heading, (cells: ColumnSample) => boolean>> = {
  ...{ length: isSide, width: isSide, height: isSide, depth: isSide },
  thickness: (cells) => cells.isNumeric,
  diameter: numeric,
  size: (cells) => cells.mostly((text) => sidesOf(text).every((side) => sizeIn(side) > 0)),
  unit: (cells) => cells.share((text) => among(UNIT_WORDS)(text) || among(WEIGHT_WORDS)(text)) > 0.3,
  quantity: (cells) => cells.isWhole && !cells.countsRows,
  ...{
    weight: (cells: ColumnSample) => cells.mostly((text) => hasDigit(text) && !/\d ?[x×*] ?\d/i.test(text)),
    kgPerMetre: numeric,
    heaviest: numeric,
    overs: numeric,
    maxQuantity: numeric,
  },
  ...{ under: numeric, over: numeric, tolerance: numeric },
  ...{ cost: numeric, costPerMetre: numeric, costPerSquareMetre: numeric, costPerTonne: numeric },
  ...{ leadDays: numeric, pack: numeric, minimum: numeric },
  oversize: (cells) => cells.isNumeric && cells.median <= LARGEST_OVERSIZE,
  // A column of small numbers counts the knots, and does not say where they are.
  defects: (cells) => cells.share((text) => /\d\D+\d|\d{3}/.test(text)) > 0.3,
  name: (cells) => !cells.isNumeric,
  mark: (cells) => cells.variety > 0.6 && cells.mostly(({ length }) => length <= LONGEST_MARK),
  assembly: (cells) =>
    !cells.mostly(among(UNIT_WORDS)) &&
    !cells.mostly((text) => /^(m[2²3³]|pcs?|un|szt|stk?|ea)\.?$/i.test(text)),
  material: (cells) => !cells.isNumeric,
  profile: (cells) =>
    cells.mostly((text) => isSection(text) || /\d"? ?[x×х*] ?[\d.]|^[#ø⌀φ]/i.test(text)) || cells.isWhole,
  decor: (cells) => !cells.isNumeric || (cells.isWhole && cells.median >= 100),
  shape: (cells) => cells.isText,
  grade: (cells) => !cells.isNumeric,
  type: (cells) =>
    cells.share(
      (text) => among(KIND_WORDS)(text) || /^input|^solid wood|massi[vf]|macica|maciza/i.test(text),
    ) > 0.3 &&
    cells.texts.some(
      (text) =>
        NOT_CUT.test(plainWords(text)) || /^input|goods|dimensional/i.test(text) || among(KIND_WORDS)(text),
    ),
  kind: (cells) => cells.mostly(among(KIND_WORDS)),
  ...{ angleStart: areAngles, angleEnd: areAngles },
  angles: (cells) => cells.mostly((text) => text.split(/ ?[/;x×|] ?/).every(isAngle)),
  rotate: (cells) => cells.mostly((text) => isFlag(text) || text === '2'),
  locked: (cells) => cells.mostly(isFlag),
  enabled: (cells) => cells.mostly(isFlag),
  leftover: (cells) => cells.mostly(isFlag),
  grain: (cells) => cells.mostly((text) => isFlag(text) || grainIn(plainWords(text))),
  due: (cells) => cells.mostly(isDate),
  since: (cells) => cells.mostly(isDate),
};

/** A clear header with one of these meanings is kept even if its cells are odd. Each odd row then gets a reason. */
const TRUSTED: readonly Heading[] = [
  ...([
    'length',
    'width',
    'height',
    'size',
    'quantity',
    'name',
    'mark',
    'material',
    'profile',
    'grade',
  ] as const),
  ...(['assembly', 'due', 'since', 'angleStart', 'angleEnd'] as const),
];

/** The score of a meaning after the cells are checked. It is 0 if they contradict it. */
export function scoreAgainstCells({ heading, score }: Meaning, cells: ColumnSample): number {
  if (cells.isEmpty) return score >= 0.75 ? score * 0.35 : 0;
  // A text that is the same in every row names the product, and another column may name its parts.
  const isUniform = heading === 'name' && cells.texts.length > 2 && new Set(cells.texts).size === 1;
  if (FITS[heading]?.(cells) ?? true) return isUniform ? score * 0.9 : score;
  const trusted = score >= SURE && TRUSTED.includes(heading);
  // Quantities of 1, 2, 3 look like row numbers, but under a clear header they are quantities.
  return trusted ? score * (cells.isNumeric ? 0.9 : 0.6) : 0;
}
