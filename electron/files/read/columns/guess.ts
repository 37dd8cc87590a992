// Guesses the meaning of columns with unknown headers, from their cells.
import { phrase, type Phrase } from '../../../../solver/model/phrase.ts';
import type { Columns, Field, Question, Target } from '../../reading.ts';
import { quoted } from '../grid.ts';
import { sidesOf } from '../values/sizes.ts';
import { assignEdges, type Column } from './assign.ts';
import { columnDoubt } from './column-doubt.ts';
import { scoreAgainstCells } from './column-sample.ts';
import { hasIdea } from './header-words.ts';
import { meaningsOf, SURE } from './meanings.ts';
import { guessSection, namesSections } from './sections.ts';

export const hasSize = (columns: Columns): boolean =>
  (['length', 'width', 'size'] as const).some((field) => columns.includes(field));

export interface Guess {
  fields: Columns;
  notes: Phrase[];
  /** Why the planner must look at the columns. */
  doubt?: Phrase;
  /** The guess has a size and explains every column of numbers, so it can be suggested. */
  isComplete: boolean;
  /** Questions about unused columns that may change what is cut. */
  doubts: Question[];
}

/** Among so many columns, the factors of a product are looked for. */
const MOST_FACTORS = 12;

class Guesser implements Guess {
  readonly fields: Columns;
  readonly notes: Phrase[] = [];
  readonly doubts: Question[] = [];
  doubt?: Phrase;
  readonly #columns: readonly Column[];
  readonly #headers: readonly string[];

  constructor(columns: readonly Column[], headers: readonly string[], fields: Columns) {
    [this.#columns, this.#headers, this.fields] = [columns, headers, [...fields]];
  }

  /** The free columns that pass the test, and whose headers do not say that they are something else. */
  #freeColumns(test: (cells: Column['cells']) => boolean): number[] {
    return [...this.#columns.keys()].filter((at) => {
      const { words, cells } = this.#columns[at];
      const meant = meaningsOf(words).some(
        (meaning) => meaning.score >= SURE || scoreAgainstCells(meaning, cells) >= 0.7,
      );
      const other = hasIdea(
        words,
        'other',
        'area',
        'total',
        'price',
        'weight',
        'weightUnit',
        'band',
        'code',
        'angle',
        'date',
      );
      return !this.fields[at] && !meant && !other && cells.filled > 0.7 && test(cells);
    });
  }

  #title(column: number): string {
    return this.#headers[column] ? quoted(this.#headers[column]) : String(column + 1);
  }

  #lacks(...fields: Field[]): boolean {
    return !fields.some((field) => this.fields.includes(field));
  }

  #median(column: number): number {
    return this.#columns[column].cells.median;
  }

  get isComplete(): boolean {
    const unexplained = this.#freeColumns((cells) => cells.isNumeric && !cells.countsRows).filter(
      (at) => !this.#isProduct(at),
    );
    const unusedCounts =
      this.#lacks('quantity', 'weight') &&
      this.#columns.some(({ cells }, at) => !this.fields[at] && cells.isWhole);
    return hasSize(this.fields) && unexplained.length === 0 && !unusedCounts;
  }

  /** Whether a column is another one times a third, as a total length is. */
  #isProduct(column: number): boolean {
    const { numbers } = this.#columns[column].cells;
    const others = this.#columns
      .flatMap(({ cells }, at) =>
        at !== column && cells.numbers.length === numbers.length ? [cells.numbers] : [],
      )
      .slice(0, MOST_FACTORS)
      .filter((factors) => factors.some((factor) => factor !== 1));
    const gives = (a: number[], b: number[]): boolean =>
      [1, 1000].some((scale) =>
        numbers.every(
          (product, row) => Math.abs(product * scale - a[row] * b[row]) <= product * scale * 0.005,
        ),
      );
    return others.some((a, at) => others.slice(at + 1).some((b) => gives(a, b)));
  }

  /** The unused columns whose cells can be a side of a part. */
  #possibleSides(): number[] {
    return this.#freeColumns(
      (cells) =>
        cells.isNumeric && !cells.countsRows && !cells.isCount && !cells.isAngles && !cells.isCalculated,
    ).filter((at) => !this.#isProduct(at));
  }

  /** Takes the columns with the largest plausible numbers for the sides. */
  sizes(): void {
    // If the quantity column does not hold whole numbers, this is not a parts list.
    if (this.#columns[this.fields.indexOf('quantity')]?.cells.isWhole === false) return;
    const [paired] = this.#freeColumns((cells) =>
      cells.mostly((text) => sidesOf(text).length > 1 && /^[\d~]/.test(text)),
    );
    // Under "Profiles", large numbers that all differ are the lengths of those profiles.
    const profile = this.fields.indexOf('profile');
    const { isNumeric, median, variety } = this.#columns[profile]?.cells ?? {};
    if (isNumeric && median >= 500 && variety > 0.7 && this.#possibleSides().length === 0) {
      this.fields[profile] = 'length';
      return;
    }
    const large = this.#possibleSides()
      .filter((at) => !this.#columns[at].cells.isThickness && this.#median(at) <= 24_000)
      .sort((a, b) => this.#median(b) - this.#median(a));
    const sides = large.filter((at) => this.#median(at) >= this.#median(large[0]) / 25).sort((a, b) => a - b);
    const hasSection = !this.#lacks('profile', 'diameter');
    if (paired !== undefined && sides.length === 0) this.fields[paired] = 'size';
    else if (hasSection && large.length > 0) this.fields[large[0]] = 'length';
    else if (sides.length <= 2) sides.forEach((at, place) => (this.fields[at] = place ? 'width' : 'length'));
  }

  /** Finds a width under an unknown header. Without it, panels would be read as bars. */
  width(): void {
    const length = this.fields.indexOf('length');
    if (length < 0 || !this.#lacks('width', 'profile', 'diameter')) return;
    // A leg of a bent bar is often as long as the whole bar, which the width of a panel seldom is.
    const lengths = this.#columns[length].cells.numbers;
    const isLeg = (at: number): boolean => {
      const { numbers } = this.#columns[at].cells;
      const equal = numbers.filter((size, row) => size === lengths[row]).length;
      return numbers.every((size, row) => size <= lengths[row]) && equal > 1 && equal >= numbers.length / 3;
    };
    if (this.#columns[length].words.some(({ text }) => /^(re)?bar$/.test(text))) return;
    const [side] = this.#possibleSides().filter(
      (at) =>
        !isLeg(at) &&
        Math.abs(at - length) === 1 &&
        this.#median(at) >= this.#median(length) / 12 &&
        this.#median(at) <= this.#median(length) * 4,
    );
    if (side === undefined) return;
    this.fields[side] = 'width';
    this.doubt ??= phrase('No column is headed as a width, but {column} may hold it.', {
      column: this.#title(side),
    });
  }

  /** Sizes at the end of a code, as in "AB.700.021-1450", are not read, but the planner is told where they are. */
  explainMissingSize(): void {
    const column = this.#columns.findIndex(
      ({ cells }) =>
        !cells.isNumeric && cells.mostly((text) => /\d[-_ ](L ?= ?)?[1-9]\d{2,4}$|L ?= ?\d+/i.test(text)),
    );
    if (hasSize(this.fields) || column < 0) return;
    this.doubt = phrase(
      'No column holds a length or a width. If the lengths are part of the text in column {column}, give them a column of their own.',
      { column: this.#title(column) },
    );
  }

  section(): void {
    const guess = guessSection(this.#columns, this.fields, (column) => this.#title(column));
    if (guess?.doubt) this.doubts.push(guess.doubt);
    if (!guess || guess.doubt) return;
    this.fields[guess.column] = 'profile';
    this.notes.push(
      phrase('Column {column} was taken for the section, by its cells.', {
        column: this.#title(guess.column),
      }),
    );
  }

  /** A second column for the same side, a little larger in every row, is likely the size to cut. */
  rawSizes(): void {
    for (const field of ['length', 'width'] as const) {
      const used = this.#columns[this.fields.indexOf(field)];
      if (!used || hasIdea(used.words, 'raw', 'enlarged')) continue;
      const sizes = used.cells.numbers;
      const raw = this.#columns.findIndex(
        ({ words, cells: { numbers }, hidden }, at) =>
          !this.fields[at] &&
          !hidden &&
          hasIdea(words, field) &&
          !hasIdea(words, 'finished', 'total', 'band', 'most', 'board') &&
          numbers.length === sizes.length &&
          numbers.every((size, row) => size >= sizes[row] && size <= sizes[row] * 1.25) &&
          numbers.some((size, row) => size > sizes[row]),
      );
      if (raw < 0) continue;
      const values = { column: this.#title(raw), used: this.#title(this.fields.indexOf(field)) };
      if (hasIdea(used.words, 'finished')) {
        [this.fields[this.fields.indexOf(field)], this.fields[raw]] = [null, field];
        this.notes.push(
          phrase('Column {column} was taken for the size to cut, since it is larger than {used}.', values),
        );
      } else if (this.doubts.length === 0) {
        const cause = phrase(
          'Column {column} is not used, but it is larger than {used} and may be the size to cut.',
          values,
        );
        this.doubts.push(columnDoubt(cause, this.fields, raw, field, phrase('It is the size to cut')));
      }
    }
  }

  thickness(): void {
    if (!this.#lacks('thickness') || this.#lacks('width') || this.#lacks('length')) return;
    const thin = this.#freeColumns((cells) => cells.isThickness);
    const counts = this.#freeColumns((cells) => cells.isCount && !cells.isThickness);
    // A column of 18s may as well be the quantity, unless another one is.
    if (thin.length !== 1 || (this.#lacks('quantity') && counts.length === 0)) return;
    this.fields[thin[0]] = 'thickness';
    this.notes.push(
      phrase('Column {column} was taken for the thickness, by its cells.', { column: this.#title(thin[0]) }),
    );
  }

  quantity(): void {
    if (!this.#lacks('quantity') || (this.#lacks('length', 'size') && !this.#lacks('weight'))) return;
    const whole = this.#freeColumns((cells) => cells.isWhole && !cells.countsRows);
    const counts = whole.filter((at) => this.#columns[at].cells.isCount);
    if (counts.length === 1) {
      this.fields[counts[0]] = 'quantity';
      this.notes.push(
        phrase('Column {column} was taken for the quantity, by its cells.', {
          column: this.#title(counts[0]),
        }),
      );
    } else if (whole.length > 0)
      this.doubt ??= phrase('No column is headed as a quantity, but {counts} may hold it.', {
        counts: this.#title(counts[0] ?? whole[0]),
      });
  }

  /** The text column that varies most holds the names. In a list without headers, the next one holds the material. */
  name(): void {
    const variety = (at: number): number => this.#columns[at].cells.variety;
    const [name, next] = this.#freeColumns((cells) => cells.isText && !namesSections(cells)).sort(
      (a, b) => variety(b) - variety(a),
    );
    if (!this.#lacks('name') || name === undefined) return;
    const isAbout = this.#columns[name].words.some(({ ideas }) => ideas.size > 0 && !ideas.has('type'));
    if (!this.#lacks('mark') && (variety(name) < 0.5 || isAbout)) return;
    this.fields[name] = 'name';
    if (next !== undefined && this.#headers.length === 0 && this.#lacks('material', 'profile'))
      this.fields[next] = 'material';
  }
}

/** Adds meanings that the headers did not give. Guessed sizes must be confirmed by the planner. */
export function guessColumns(
  columns: readonly Column[],
  headers: readonly string[],
  fields: Columns,
  target: Target,
): Guess {
  const guess = new Guesser(columns, headers, fields);
  if (!hasSize(fields)) {
    guess.doubt =
      headers.length === 0
        ? phrase('No row of headers was found, so the meaning of the columns is unknown.')
        : phrase('No column is headed as a length or a width.');
    guess.sizes();
    guess.explainMissingSize();
  }
  guess.width();
  if (guess.doubt && target === 'orders') assignEdges(columns, guess.fields);
  guess.thickness();
  if (target === 'orders' || headers.length === 0) guess.quantity();
  if (target === 'orders') guess.name();
  // These come last, since their questions hold the whole list of columns.
  guess.section();
  if (target === 'orders') guess.rawSizes();
  return guess;
}
