// Reads what parts and stock have in common: their sizes and their material.
import { MILLIMETRES_PER_FOOT } from '../../../../solver/model/bulk-unit.ts';
import { KILOGRAMS } from '../../../../solver/model/weight-units.ts';
import { phrase } from '../../../../solver/model/phrase.ts';
import type { Row } from '../../reading.ts';
import { reasons } from '../reasons.ts';
import type { RowCells } from './cells.ts';
import { sidesOf, unitInCell } from '../values/sizes.ts';
import { isGrade } from '../words/trade-words.ts';
import { KIND_WORDS, NOT_CUT } from '../words/vocabulary.ts';

/** In mm. A thickness above THICKEST is really a side, if another side is at most THIN. */
const [THICKEST, THIN] = [100, 60];
const SORTED = phrase(
  'Where a part lies on its edge in the list, its smallest size was taken for the thickness.',
);

function readSizes(cells: RowCells, row: Row): void {
  const sides = cells.has('size') ? sidesOf(cells.cell('size')) : undefined;
  const side = (measure: 'length' | 'width' | 'thickness', at: number): number | undefined =>
    sides && !cells.has(measure)
      ? cells.size(measure, 'size', sides[at] ?? '')
      : cells.size(measure, measure);
  const sizes = [side('length', 0), side('width', 1), side('thickness', 2)];
  if (sides && sides.length > 3) cells.refuse(reasons.notNumber('length', cells.cell('size')));
  // A CAD program lists the bounding box of a part, so the thickness can be in any of the three columns.
  const thin = Math.min(sizes[0] ?? NaN, sizes[1] ?? NaN);
  if (sizes[2]! > THICKEST && thin <= THIN) {
    sizes.push(...sizes.splice(sizes.indexOf(thin), 1));
    cells.notes.add(SORTED);
  }
  [row.length, row.width, row.thickness] = sizes;
  const field = sides ? 'size' : row.length === undefined ? 'width' : 'length';
  row.unit = unitInCell(cells.cell(field)) ?? cells.unitOf(field);
}

/** Joins the texts, and leaves out any that the others already contain. */
function joinedOnce(texts: readonly (string | undefined)[]): string | undefined {
  let all: string | undefined;
  for (const text of texts) {
    if (text === undefined) continue;
    const [whole, part] = [` ${all} `.toLowerCase(), ` ${text} `.toLowerCase()];
    if (all === undefined || part.includes(whole)) all = text;
    else if (!whole.includes(part)) all += ` ${text}`;
  }
  return all;
}

function readMaterial(cells: RowCells, row: Row): void {
  const diameter = cells.text('diameter')?.replace(/^(?=\d)/, 'D');
  const [size, shape] = [cells.text('profile'), cells.text('shape')];
  const material = cells.text('material');
  row.profile = joinedOnce([size && shape && size.startsWith(shape) ? undefined : shape, size, diameter]);
  row.grade = cells.text('grade') ?? (material && isGrade(material) ? material : undefined);
  row.material = joinedOnce([row.profile, material, cells.text('decor'), row.grade]);
  if (!cells.has('kgPerMetre')) return;
  const perLength = parseFloat(cells.plain('kgPerMetre'));
  const perFoot = /ft|foot/i.test(cells.header('kgPerMetre'));
  if (perLength > 0)
    row.kgPerMetre = perFoot
      ? Number(((perLength * KILOGRAMS.lb * 1000) / MILLIMETRES_PER_FOOT).toFixed(3))
      : perLength;
}

export function readPiece(cells: RowCells): Row {
  if (cells.flag('enabled') === false) cells.refuse(reasons.disabled);
  if (NOT_CUT.test(cells.word('type'))) cells.refuse(reasons.notCut(cells.cell('type')));
  const row: Row = { line: cells.line, name: '' };
  readSizes(cells, row);
  readMaterial(cells, row);
  row.kind = KIND_WORDS.get(cells.word('kind')) ?? KIND_WORDS.get(cells.word('type'));
  row.class = cells.text('class');
  const byWeight = row.length === undefined && row.width !== undefined && cells.cell('weight') !== '';
  const coil =
    row.kind === 'coil' || row.class !== undefined || byWeight || !(cells.has('size') || cells.has('length'));
  if ((coil ? row.width : row.length) === undefined) cells.refuse(reasons.missing(coil ? 'width' : 'length'));
  return row;
}
