// An imported line as the cells that a planner would have typed.
import { phrase, say } from '../../solver/model/phrase.ts';
import { convertSize, sizeText } from '../../solver/model/size-text.ts';
import type { Catalogue } from '../orders/reading/catalogue.ts';
import { BAND_COLUMNS, readLine, type Notation } from '../orders/reading/read-line.ts';
import { exact } from '../sizes.ts';
import { withoutNulls } from '../store.ts';
import type { Material } from '../types/catalogue.ts';
import type { ImportLine } from '../types/imports.ts';
import type { Cells } from '../types/orders.ts';

const [NO, YES] = [phrase('no'), phrase('yes')];

/** With `withUnits`, every size includes its unit, so it is read the same in any order. */
export function cellsOf(
  line: ImportLine,
  { name, kind }: Material,
  notation: Notation,
  catalogue: Catalogue,
  withUnits = false,
): Cells {
  const { unit, language, square, weightUnit = 'kg' } = notation;
  const number = (value?: number, suffix = ''): string | undefined =>
    value === undefined
      ? undefined
      : `${value < 0 ? '-' : ''}${sizeText(Math.abs(value), 'mm', language)}${suffix}`;
  const size = (mm?: number | null): string | undefined => {
    if (!mm) return undefined;
    const inUnit = convertSize(mm, 'mm', unit);
    return !withUnits && convertSize(inUnit, unit, 'mm') === exact(mm)
      ? sizeText(inUnit, unit, language)
      : number(mm, ' mm');
  };
  const weight = (kilograms?: number): string | undefined =>
    number(kilograms, weightUnit === 'kg' ? '' : ' kg');
  const angle = (offSquare?: number): string | undefined =>
    offSquare ? number(square === 90 ? Math.sign(offSquare) * 90 - offSquare : offSquare) : undefined;
  // A band of unknown thickness is ticked.
  const bands = (line.banding ?? []).map((band, edge) => [
    BAND_COLUMNS[edge],
    line.bandNames?.[edge] ?? (band === 0 ? 'x' : size(band)),
  ]);
  const cells = withoutNulls<Cells>({
    name: line.name,
    mark: line.mark,
    assembly: line.assembly,
    note: line.note,
    material: name,
    length: kind === 'coil' ? undefined : size(line.length),
    width: kind === 'bar' ? undefined : size(kind === 'coil' ? (line.width ?? line.length) : line.width),
    quantity: number(line.quantity),
    overs: number(line.overs),
    weight: weight(line.weight),
    under: number(line.under, '%'),
    over: number(line.over, '%'),
    maxCoil: weight(line.maxCoil),
    class: line.class,
    rotate: kind !== 'panel' || line.rotate === undefined ? undefined : say(line.rotate ? YES : NO, language),
    value: number(line.value),
    oversize: line.oversize === 0 ? '0' : size(line.oversize),
    angle1: angle(line.angles?.[0]),
    angle2: angle(line.angles?.[1]),
    sideAngle1: angle(line.sideAngles?.[0]),
    sideAngle2: angle(line.sideAngles?.[1]),
    ...Object.fromEntries(bands),
  });
  if (!line.cutSize || !line.banding) return cells;
  // A line stores finished sizes. A trial reading shows how much bands and milling subtract, and that is added back.
  const roomy = { length: line.length! + 1000, width: line.width! + 1000 };
  const cut = readLine(
    { ...cells, oversize: '0', length: size(roomy.length), width: size(roomy.width) },
    notation,
    catalogue,
  ).part;
  const finished = (side: 'length' | 'width'): string | undefined =>
    size(exact(line[side]! + roomy[side] - cut![side]!));
  return cut ? { ...cells, length: finished('length'), width: finished('width') } : cells;
}
