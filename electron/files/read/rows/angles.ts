// Reads angle columns. Some lists call a square end 0 and others 90. Few say which way a cut leans.
import { numeral, phrase } from '../../../../solver/model/phrase.ts';
import type { Angles, Field, ReadOptions, Reading, Row } from '../../reading.ts';
import { reasons } from '../reasons.ts';
import type { RowCells } from './cells.ts';

export const STEEPEST = 80;
const ANGLE = /^([-+]?[\d.]+) ?(?:°|º|deg)?$/i;

export class AngleReader {
  /** Absent if no row has an angle. */
  readonly notation?: Reading['angles'];
  readonly #cells: RowCells;

  constructor(cells: RowCells, options: ReadOptions) {
    this.#cells = cells;
    if (!(['angleStart', 'angleEnd', 'angles'] as const).some((field) => cells.has(field))) return;
    const all = new Set<number>();
    for (const source of cells.table.body) {
      cells.moveTo(source);
      for (const angle of this.#written()) if (angle !== undefined && !Number.isNaN(angle)) all.add(angle);
    }
    const shown = [...all].some((angle) => Math.abs(angle) > STEEPEST) ? '90' : all.has(0) ? '0' : undefined;
    const square = options.square ?? shown ?? (options.defaultSquare === 90 ? '90' : '0');
    const signed = [...all].some((angle) => angle < 0);
    const isSquare = [...all].every((angle) => angle === 0 || angle === 90);
    this.notation = { square, mitres: signed || isSquare ? undefined : (options.mitres ?? 'inwards') };
    if (isSquare) return;
    cells.notes.add(phrase('A square end was taken to be {angle}°.', { angle: numeral(Number(square)) }));
    if (this.notation.mitres === 'inwards')
      cells.notes.add(phrase('No angle has a sign, so both ends of a part lean inwards, as on a frame.'));
  }

  /** NaN for a cell that is no angle. */
  #written(): (number | undefined)[] {
    const cells = this.#cells;
    const value = (text: string): number | undefined =>
      text === '' ? undefined : Number(ANGLE.exec(text)?.[1]);
    const of = (field: Field): number | undefined => value(cells.plain(field));
    if (!cells.has('angles')) return [of('angleStart'), of('angleEnd')];
    const both = cells
      .plain('angles')
      .split(/ ?[/;x×|] ?/)
      .map(value);
    // One angle alone is that of both ends.
    return both.length > 2 ? [NaN, NaN] : [both[0], both.at(-1)];
  }

  #offSquare(angle = 0): number {
    if (angle === 0 || this.notation!.square === '0') return Math.abs(angle) === 90 ? 0 : angle;
    return Math.sign(angle) * (90 - Math.abs(angle));
  }

  read(row: Row): void {
    if (!this.notation) return;
    const [start, end] = this.#written().map((angle) => this.#offSquare(angle));
    const angles = [start, this.notation.mitres === 'inwards' ? -end : end].map(
      (angle) => Number(angle.toFixed(6)) || 0,
    );
    const wrong = [start, end].findIndex((angle) => !(Math.abs(angle) <= STEEPEST));
    if (wrong >= 0) {
      const field = this.#cells.has('angles') ? 'angles' : wrong === 0 ? 'angleStart' : 'angleEnd';
      this.#cells.refuse(reasons.notAngle(this.#cells.cell(field)));
    } else if (start !== 0 || end !== 0) row.angles = angles as Angles;
  }
}
