// The bands of a row: from a column for each edge, a count for each pair of edges, or one code for all four.
import { phrase } from '../../../../solver/model/phrase.ts';
import { BAND_FIELDS, type Edges, type Field, type Row } from '../../reading.ts';
import { bandMillimetres, bandSizes, edgesInCode, meansNoBand, THICKEST_BAND } from '../values/band-text.ts';
import { longLetter, type SideHeaders } from '../columns/edges.ts';
import { hasIdea, wordsOf } from '../columns/header-words.ts';
import { plainWords } from '../grid.ts';
import { reasons } from '../reasons.ts';
import type { RowCells } from './cells.ts';
import { latinCode } from '../words/cyrillic.ts';
import { FLAG_WORDS } from '../words/vocabulary.ts';

interface Band {
  name?: string;
  thickness?: number;
}

const NOTES = {
  thicknesses: phrase('The numbers in the columns of the bands were read as their thicknesses.'),
  oneOfTwo: phrase('Where one column stands for two edges and gives no count, one of them is banded.'),
};

export class BandReader {
  readonly #cells: RowCells;
  /** If the columns hold only 0 and 1, a 1 is a tick. If they also hold 0.4 or 2, it is a thickness of 1 mm. */
  readonly #numbersAreThicknesses: boolean;
  readonly #longLetter: string;
  #inInches = false;
  readonly #thicknesses = new Map<string, number | undefined>();

  constructor(cells: RowCells) {
    this.#cells = cells;
    const { body, columns } = cells.table;
    const valuesOf = (fields: readonly Field[]): string[] => {
      const where = fields.map((field) => columns.indexOf(field)).filter((column) => column >= 0);
      return [...new Set(where.flatMap((column) => body.map((row) => String(row.cells[column] ?? ''))))];
    };
    const numbers = valuesOf(BAND_FIELDS)
      .map((text) => Number(text.replace(',', '.')))
      .filter(Boolean);
    const headed = BAND_FIELDS.some((field) => {
      const words = wordsOf(cells.header(field));
      return hasIdea(words, 'thickness') || words.some(({ text }) => text === 'mm');
    });
    this.#numbersAreThicknesses =
      numbers.every((size) => size <= THICKEST_BAND) && (headed || numbers.some((size) => size !== 1));
    const codes = valuesOf(['bands'])
      .map((code) => latinCode(plainWords(code)))
      .filter((code) => /\d/.test(code) || /^[abclsw]+$/.test(code));
    const letters = [
      ...new Set(codes.join(' ').replace(/long/g, 'l').replace(/short/g, 's').match(/[a-z]/g)),
    ];
    const sides: SideHeaders = [wordsOf(cells.header('length')), wordsOf(cells.header('width'))];
    this.#longLetter = longLetter(letters, sides, wordsOf(cells.header('bands')));
  }

  #named(name: string): Band {
    if (!this.#thicknesses.has(name)) this.#thicknesses.set(name, bandSizes(name, this.#inInches).thickness);
    return { name, thickness: this.#thicknesses.get(name) };
  }

  #bandIn(field: Field): Band | null {
    const cells = this.#cells;
    const word = cells.word(field);
    if (meansNoBand(word)) return null;
    const [, digits, unit] = /^([\d.]+) ?(mm|мм)?$/i.exec(cells.plain(field)) ?? [];
    if (digits && Number(digits) === 0) return null;
    if (digits && (unit || this.#numbersAreThicknesses) && Number(digits) <= THICKEST_BAND) {
      if (!unit) cells.notes.add(NOTES.thicknesses);
      return { thickness: unit ? Number(digits) : bandMillimetres(Number(digits)) };
    }
    return FLAG_WORDS.has(word) ? {} : this.#named(cells.text(field)!);
  }

  #pair(field: Field): (Band | null)[] {
    const word = this.#cells.word(field);
    if (/^[012]$/.test(word)) return [Number(word) > 0 ? {} : null, Number(word) > 1 ? {} : null];
    const band = this.#bandIn(field);
    if (band) this.#cells.notes.add(NOTES.oneOfTwo);
    return [band, null];
  }

  #edges(): (Band | null)[] {
    const cells = this.#cells;
    const code = cells.text('bands');
    if (code !== undefined) {
      const edges = edgesInCode(code, this.#longLetter) ?? cells.refuse(reasons.notEdges(code)) ?? [];
      return edges.map((banded) => (banded ? {} : null));
    }
    const pairs = [...this.#pair('bandsLength'), ...this.#pair('bandsWidth')];
    return BAND_FIELDS.map((field, edge) => this.#bandIn(field) ?? pairs[edge]);
  }

  read(row: Row): void {
    this.#inInches = row.unit === 'in' || row.unit === 'ft';
    const edges = this.#edges();
    if (!edges.some(Boolean)) return;
    const name = this.#cells.text('bandName');
    if (name !== undefined && meansNoBand(this.#cells.word('bandName'))) return;
    const common = name === undefined ? {} : this.#named(name);
    const stated = this.#cells.plain('bandThickness');
    const thickness =
      (stated.includes('/') ? bandSizes(stated, true).thickness : bandMillimetres(parseFloat(stated))) ||
      common.thickness;
    row.bands = edges.map(Boolean) as Edges<boolean>;
    row.bandThickness = edges.map((band) => (band && (band.thickness ?? thickness)) ?? null) as Edges<
      number | null
    >;
    const names = edges.map((band) => (band && (band.name ?? name)) ?? null) as Edges<string | null>;
    if (names.some(Boolean)) row.bandNames = names;
  }
}
