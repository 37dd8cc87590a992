// Reads a row as a size or a piece of stock.
import { MILLIMETRES_PER_FOOT } from '../../../../solver/model/bulk-unit.ts';
import { KILOGRAMS } from '../../../../solver/model/weight-units.ts';
import type { Defect } from '../../../../solver/model/job.ts';
import { LIMITS } from '../../../../solver/parse/index.ts';
import type { Field, Row } from '../../reading.ts';
import { hasIdea, wordsOf } from '../columns/header-words.ts';
import { plainWords } from '../grid.ts';
import { reasons } from '../reasons.ts';
import { readSize } from '../values/sizes.ts';
import { FLAG_WORDS, grainIn, UNIT_WORDS } from '../words/vocabulary.ts';
import type { RowCells } from './cells.ts';
import { readPiece } from './piece.ts';

const MOST_LEAD_DAYS = 3650;

function priceOf(cells: RowCells): Pick<Row, 'cost' | 'costPer'> {
  const [perTonne, perMetre] = [cells.price('costPerTonne'), cells.price('costPerMetre')];
  if (perTonne !== undefined) {
    const unit = /(?:\/|per|por|pro|par) ?(kg|lb)/i.exec(cells.header('costPerTonne'))?.[1].toLowerCase();
    return {
      cost: Number(((perTonne * 1000) / KILOGRAMS[(unit ?? 't') as 't']).toFixed(6)),
      costPer: 'tonne',
    };
  }
  const metres = (field: Field): number =>
    /ft|foot/i.test(cells.header(field)) ? MILLIMETRES_PER_FOOT / 1000 : 1;
  if (perMetre !== undefined)
    return { cost: Number((perMetre / metres('costPerMetre')).toFixed(6)), costPer: 'metre' };
  const perArea = cells.price('costPerSquareMetre');
  if (perArea === undefined) return { cost: cells.price('cost') };
  return { cost: Number((perArea / metres('costPerSquareMetre') ** 2).toFixed(6)), costPer: 'squareMetre' };
}

/** In days, from "10", "10 days" or "2 weeks". Of a range such as "3-5", the longer time is taken. */
function leadDaysOf(cells: RowCells): number | undefined {
  if (cells.cell('leadDays') === '') return undefined;
  const [, digits, word] = /^(?:[\d.]+ ?- ?)?([\d.]+) ?(\p{L}*)\.?$/u.exec(cells.plain('leadDays')) ?? [];
  const unit = wordsOf(word || cells.header('leadDays'));
  const inWeeks = hasIdea(unit, 'weeks') || /^wk?$/i.test(word);
  if (!digits || (word && !inWeeks && !hasIdea(unit, 'days') && word !== 'd'))
    return cells.refuse(reasons.notNumber('leadTime', cells.cell('leadDays')));
  const days = Math.ceil(Number(digits) * (inWeeks ? 7 : 1));
  return days <= MOST_LEAD_DAYS
    ? days
    : cells.refuse(reasons.tooLarge('leadTime', cells.cell('leadDays'), `${MOST_LEAD_DAYS}`));
}

/** Each knot is "from-to" or "from+length". On a panel it has a second such stretch across the width, after an x. */
function defectsOf(cells: RowCells, { length = 0, width }: Row): Defect[] | undefined {
  const cell = cells.cell('defects');
  if (cell === '' || FLAG_WORDS.get(plainWords(cell)) === 'no') return undefined;
  const size = (text = ''): number => readSize(text.trim(), cells.unitOf('defects'), 'point');
  function stretch(text: string): [start: number, length: number] {
    const [, from, sign, to] = /^(.+?) ?(\+|\.\.|-(?!\d+\/)) ?(.+)$/.exec(text) ?? [];
    return [size(from), sign === '+' ? size(to) : Number((size(to) - size(from)).toFixed(6))];
  }
  const knots = String(cell).split(/[;|]|, |(?<=[-–+][\d.]+)[, ](?=[\d.]+[-–+])/);
  if (knots.length > LIMITS.defects) return cells.refuse(reasons.tooManyDefects(LIMITS.defects));
  return knots
    .filter((knot) => knot.trim())
    .map((knot) => {
      const [along, across] = knot
        .trim()
        .replace(/[−–]/g, '-')
        .split(/ ?[x×] ?/)
        .map(stretch);
      const defect: Defect = { x: along[0], length: along[1] };
      if (width) [defect.y, defect.width] = across ?? [0, width];
      const { x, y = 0, width: breadth = 1 } = defect;
      if (!(x >= 0 && y >= 0 && defect.length > 0 && breadth > 0)) cells.refuse(reasons.notDefects(cell));
      else if (x + defect.length > length + 1e-6 || y + breadth > (width ?? 1) + 1e-6)
        cells.refuse(reasons.defectOutside(knot.trim()));
      return defect;
    });
}

export function readStock(cells: RowCells): Row {
  const row = readPiece(cells);
  const weighed = cells.weightUnit('quantity') !== undefined && row.length === undefined;
  return Object.assign(row, priceOf(cells), {
    quantity: weighed ? undefined : cells.count('quantity', true),
    weight: cells.weight(weighed ? 'quantity' : 'weight', true),
    grain: grainIn(cells.word('grain')) !== undefined || cells.flag('grain'),
    leftover: cells.flag('leftover'),
    buyable: cells.flag('buyable'),
    unit: UNIT_WORDS.get(cells.word('unit')) ?? row.unit,
    id: cells.text('id'),
    name: cells.text('id') ?? '',
    place: cells.text('place'),
    lot: cells.text('lot'),
    lotAssumed: cells.flag('lotAssumed'),
    since: cells.date('since'),
    supplier: cells.text('supplier'),
    leadDays: leadDaysOf(cells),
    pack: cells.count('pack', true) || undefined,
    minimum: cells.count('minimum', true),
    defects: defectsOf(cells, row),
  });
}
