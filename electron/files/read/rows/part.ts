// Reads a row as a part to cut.
import { phrase } from '../../../../solver/model/phrase.ts';
import type { Edges, Field, ReadOptions, Row } from '../../reading.ts';
import { hasIdea, wordsOf } from '../columns/header-words.ts';
import { reasons } from '../reasons.ts';
import { AngleReader } from './angles.ts';
import { BandReader } from './bands.ts';
import type { RowCells } from './cells.ts';
import { readPiece } from './piece.ts';
import { grainIn } from '../words/vocabulary.ts';

const NOTES = {
  grained: phrase('Parts with a grain are locked, with the grain along their length.'),
  lengthwise: phrase('Parts with a horizontal grain are locked, with the grain along their length.'),
  crosswise: phrase(
    'Parts with a vertical grain are locked; their length and width were swapped, so that the grain runs along the length.',
  ),
  once: phrase('There is no quantity column, so each row counts once.'),
};

const turned = <Value>(edges?: Edges<Value>): Edges<Value> | undefined =>
  edges && [edges[2], edges[3], edges[0], edges[1]];

/** Turns a part over, with its bands, so that its width becomes its length. */
export function swapSides(row: Row): void {
  [row.length, row.width] = [row.width, row.length];
  [row.bands, row.bandThickness, row.bandNames] = [
    turned(row.bands),
    turned(row.bandThickness),
    turned(row.bandNames),
  ];
}

export class PartReader {
  readonly angles: AngleReader;
  readonly #cells: RowCells;
  readonly #bands?: BandReader;
  readonly #cutSize: boolean;
  readonly #upright: boolean;
  readonly #alongGrain: boolean;

  constructor(cells: RowCells, options: ReadOptions) {
    this.#cells = cells;
    const { columns, tool } = cells.table;
    this.angles = new AngleReader(cells, options);
    if (columns.some((field) => field?.startsWith('band'))) this.#bands = new BandReader(cells);
    const length = wordsOf(cells.header(cells.has('length') ? 'length' : 'size'));
    this.#cutSize = tool !== undefined || hasIdea(length, 'raw', 'enlarged');
    this.#upright = hasIdea(length, 'height') && tool === undefined;
    this.#alongGrain = hasIdea(length, 'grain');
  }

  #turning(row: Row): void {
    const cells = this.#cells;
    const word = cells.word('grain');
    let along = grainIn(word) ?? (cells.flag('grain') ? 'length' : undefined);
    // If a part is measured by its height, its length is the vertical side.
    if (this.#upright && /^(v|vertical|h|horizontal)$/.test(word))
      along = along === 'width' ? 'length' : 'width';
    else if (along && !cells.fault)
      cells.notes.add(
        along === 'width' ? NOTES.crosswise : /^h/.test(word) ? NOTES.lengthwise : NOTES.grained,
      );
    if (!row.length || !row.width) return;
    if (along) row.grain = true;
    if (along === 'width') swapSides(row);
    // MaxCut's 2 leaves it to the material, as an empty cell does.
    const rotate = cells.word('rotate') === '2' ? undefined : cells.flag('rotate');
    const locked = cells.flag('locked') ?? (cells.table.tool === 'PackingSolver' ? false : undefined);
    const free = cells.has('grain') ? true : this.#alongGrain ? false : undefined;
    row.rotate = along ? false : (rotate ?? (locked === undefined ? free : !locked));
  }

  /** In percent of the weight. */
  #percent(field: Field, text: string | undefined, weight: number): number | undefined {
    const cells = this.#cells;
    if (!text) return undefined;
    const inHeader = cells.notation.weightUnitOf(cells.table.columns.indexOf(field));
    const isWeight = !text.includes('%') && (/\p{L}/u.test(text) || inHeader);
    const number = Math.abs(parseFloat(text));
    if (!Number.isFinite(number)) return cells.refuse(reasons.notNumber('tolerance', cells.cell(field)));
    if (isWeight) return Number(((100 * cells.kilograms(field, number)) / weight).toFixed(6));
    return number;
  }

  #window(row: Row, weight: number): void {
    const cells = this.#cells;
    const both =
      cells
        .plain('tolerance')
        .replace(/^(±|\+ ?\/? ?-) ?/, '')
        .match(/[-+]? ?[\d.]+ ?(%|\p{L}+)?/gu) ?? [];
    const sides = both.map((text) => text.replace(' ', '').trim());
    if (cells.text('tolerance') && (sides.length === 0 || sides.length > 2))
      cells.refuse(reasons.notNumber('tolerance', cells.cell('tolerance')));
    const below = sides.find((text) => text[0] === '-') ?? sides.find((text) => text[0] !== '+');
    const above = sides.find((text) => text[0] === '+') ?? sides.findLast((text) => text[0] !== '-');
    const side = (field: Field, shared?: string): number | undefined =>
      this.#percent(field, cells.plain(field), weight) ?? this.#percent('tolerance', shared, weight);
    row.under = side('under', below);
    row.over = side('over', above) ?? this.#percent('overs', cells.plain('overs'), weight);
    row.heaviest = cells.weight('heaviest', true) || undefined;
  }

  #overs(quantity: number): number | undefined {
    const cells = this.#cells;
    const percent = /^\+?([\d.]+) ?%$/.exec(cells.plain('overs'))?.[1];
    const share = percent ?? (cells.header('overs').includes('%') ? cells.plain('overs') : undefined);
    if (Number(share) >= 0) return Math.floor((quantity * Number(share)) / 100 + 1e-9) || undefined;
    const most = cells.count('maxQuantity', true);
    if (most && most < quantity) cells.refuse(reasons.belowQuantity(cells.cell('maxQuantity')));
    return (most ? most - quantity : cells.count('overs', true)) || undefined;
  }

  #amount(row: Row): void {
    const cells = this.#cells;
    const isStrip = row.length === undefined;
    if (isStrip && cells.weightUnit('quantity')) row.weight = cells.weight('quantity', false);
    row.quantity = row.weight === undefined ? cells.count('quantity', false) : undefined;
    if (isStrip && row.quantity === undefined) row.weight ??= cells.weight('weight', false);
    else if (isStrip && cells.text('weight')) cells.notes.add(reasons.countBeforeWeight);
    if (row.weight !== undefined) return this.#window(row, row.weight);
    if (row.quantity === undefined) {
      if (cells.has('quantity')) cells.refuse(reasons.missing('quantity'));
      else if (cells.has('weight') && isStrip) cells.refuse(reasons.missing('weight'));
      else cells.notes.add(NOTES.once);
    }
    row.quantity ??= 1;
    row.overs = this.#overs(row.quantity);
    if (isStrip) row.heaviest = cells.weight('heaviest', true) || undefined;
  }

  read(): Row {
    const cells = this.#cells;
    const row = readPiece(cells);
    row.mark = cells.text('mark');
    row.name = cells.text('name') ?? row.mark ?? (cells.has('name') ? '' : (row.profile ?? ''));
    row.assembly = cells.text('assembly');
    row.note = cells.text('note');
    if (this.#cutSize && !cells.hasFinishedSize) row.isRaw = true;
    row.oversize = cells.size('oversize', 'oversize');
    this.#amount(row);
    this.#bands?.read(row);
    if (row.bands && row.isRaw) row.cutSize = true;
    this.angles.read(row);
    this.#turning(row);
    row.order = cells.text('order');
    row.customer = cells.text('customer');
    row.due = cells.date('due');
    return row;
  }
}
