// Columns whose headers say nothing, told by their cells alone.
import { phrase, type Phrase } from '../../../../solver/model/phrase.ts';
import type { Columns, Field, Target } from '../../reading.ts';
import { quoted } from '../grid.ts';
import { sidesOf } from '../values/sizes.ts';
import type { Column } from './assign.ts';
import { borneOut } from './evidence.ts';
import { hasIdea } from './header-words.ts';
import { meaningsOf, SURE } from './meanings.ts';

export const hasSize = (columns: Columns): boolean =>
  (['length', 'width', 'size'] as const).some((field) => columns.includes(field));

export interface Guess {
  fields: Columns;
  notes: Phrase[];
  /** Why the planner must look at the columns. */
  doubt?: Phrase;
}

class Guesser implements Guess {
  readonly fields: Columns;
  readonly notes: Phrase[] = [];
  doubt?: Phrase;
  readonly #columns: readonly Column[];
  readonly #headers: readonly string[];

  constructor(columns: readonly Column[], headers: readonly string[], fields: Columns) {
    [this.#columns, this.#headers, this.fields] = [columns, headers, [...fields]];
  }

  /** The free columns that pass the test, and whose headers do not say that they are something else. */
  #open(test: (cells: Column['cells']) => boolean): number[] {
    return [...this.#columns.keys()].filter((at) => {
      const { words, cells } = this.#columns[at];
      const meant = meaningsOf(words).some(
        (meaning) => meaning.score >= SURE || borneOut(meaning, cells) >= 0.7,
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

  /** The largest numbers, if they vary as sizes do. Codes and sums are larger, but never among a part's sizes. */
  sizes(): void {
    // With an amount that is no count, this is some other table.
    if (this.#columns[this.fields.indexOf('quantity')]?.cells.isWhole === false) return;
    const [paired] = this.#open((cells) =>
      cells.mostly((text) => sidesOf(text).length > 1 && /^[\d~]/.test(text)),
    );
    const large = this.#open(
      (cells) => cells.isNumeric && !cells.countsRows && !cells.isCount && !cells.isThickness,
    )
      .filter((at) => this.#median(at) <= 24_000)
      .sort((a, b) => this.#median(b) - this.#median(a));
    const sides = large.filter((at) => this.#median(at) >= this.#median(large[0]) / 25).sort((a, b) => a - b);
    const hasSection = !this.#lacks('profile', 'diameter');
    if (paired !== undefined && sides.length === 0) this.fields[paired] = 'size';
    else if (hasSection && large.length > 0) this.fields[large[0]] = 'length';
    else if (sides.length <= 2) sides.forEach((at, place) => (this.fields[at] = place ? 'width' : 'length'));
  }

  /** One side under a known header and another under an unknown one would be read as a bar. */
  width(): void {
    const length = this.fields.indexOf('length');
    if (length < 0 || !this.#lacks('width', 'profile', 'diameter')) return;
    const [side] = this.#open((cells) => cells.isNumeric && !cells.isCount && !cells.countsRows).filter(
      (at) =>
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

  thickness(): void {
    if (!this.#lacks('thickness') || this.#lacks('width') || this.#lacks('length')) return;
    const thin = this.#open((cells) => cells.isThickness);
    const counts = this.#open((cells) => cells.isCount && !cells.isThickness);
    // A column of 18s may as well be the quantity, unless another one is.
    if (thin.length !== 1 || (this.#lacks('quantity') && counts.length === 0)) return;
    this.fields[thin[0]] = 'thickness';
    this.notes.push(
      phrase('Column {column} was taken for the thickness, by its cells.', { column: this.#title(thin[0]) }),
    );
  }

  quantity(): void {
    if (!this.#lacks('quantity') || (this.#lacks('length', 'size') && !this.#lacks('weight'))) return;
    const whole = this.#open((cells) => cells.isWhole && !cells.countsRows);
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

  /** The text that varies most names the parts. Without headers, the one after it names their material. */
  name(): void {
    const variety = (at: number): number => this.#columns[at].cells.variety;
    const [name, next] = this.#open((cells) => cells.isText).sort((a, b) => variety(b) - variety(a));
    if (!this.#lacks('name') || name === undefined) return;
    const isAbout = this.#columns[name].words.some(({ ideas }) => ideas.size > 0 && !ideas.has('type'));
    if (!this.#lacks('mark') && (variety(name) < 0.5 || isAbout)) return;
    this.fields[name] = 'name';
    if (next !== undefined && this.#headers.length === 0 && this.#lacks('material', 'profile'))
      this.fields[next] = 'material';
  }
}

/** Fills the gaps that the headers left. A guess at the sizes is only ever offered. */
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
  }
  guess.width();
  guess.thickness();
  if (target === 'orders' || headers.length === 0) guess.quantity();
  if (target === 'orders') guess.name();
  return guess;
}
