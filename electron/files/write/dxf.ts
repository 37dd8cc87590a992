// A panel pattern as DXF R12, the dialect that every CAD and CAM program reads.
import { panelCuts, type Box, type Layout, type PanelCut } from '../../../solver/describe/index.ts';
import { fromExact, toExact, type Unit } from '../../../solver/model/size.ts';

type Group = [code: number, value: string | number];
type Point = [x: number, y: number];

/** With their AutoCAD colour numbers. */
const LAYERS = { SHEET: 8, PARTS: 7, LEFTOVERS: 3, CUTS: 1, NAMES: 5 };
type Layer = keyof typeof LAYERS;
const UNIT_CODES: Record<Unit, number> = { in: 1, mm: 4, cm: 5, m: 6 };

/** Anything beyond ASCII, and whatever DXF would take for a control code, goes by its number. */
const escaped = (text: string): string =>
  text.replace(
    /[^ -~]|[\\^%]/g,
    (letter) => `\\U+${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  );

// prettier-ignore
const section = (name: string, groups: Group[]): Group[] => [[0, 'SECTION'], [2, name], ...groups, [0, 'ENDSEC']];

// prettier-ignore
function layerTable(): Group[] {
  const layers = Object.entries(LAYERS).flatMap(([name, colour]): Group[] =>
    [[0, 'LAYER'], [2, name], [70, 0], [62, colour], [6, 'CONTINUOUS']]);
  return [
    [0, 'TABLE'], [2, 'LTYPE'], [70, 1],
    [0, 'LTYPE'], [2, 'CONTINUOUS'], [70, 0], [3, 'Solid line'], [72, 65], [73, 0], [40, 0], [0, 'ENDTAB'],
    [0, 'TABLE'], [2, 'LAYER'], [70, Object.keys(LAYERS).length], ...layers, [0, 'ENDTAB'],
  ];
}

// prettier-ignore
function entities(layout: Layout): Group[] {
  // DXF counts y upwards; the drawings count it downwards.
  const at = ([x, y]: Point, code = 10): Group[] => [[code, x], [code + 10, layout.whole.dy - y], [code + 20, 0]];
  const outline = (layer: Layer, { x, y, dx, dy }: Box): Group[] => {
    const corners: Point[] = [[x, y], [x, y + dy], [x + dx, y + dy], [x + dx, y]];
    const vertices = corners.flatMap((corner): Group[] => [[0, 'VERTEX'], [8, layer], ...at(corner)]);
    return [[0, 'POLYLINE'], [8, layer], [66, 1], [10, 0], [20, 0], [30, 0], [70, 1], ...vertices, [0, 'SEQEND'], [8, layer]];
  };
  const name = (text: string, { x, y, dx, dy }: Box): Group[] => {
    const middle: Point = [x + dx / 2, y + dy / 2];
    const height = Math.min(layout.whole.dy / 50, dy / 3, dx / (text.length + 1));
    return [[0, 'TEXT'], [8, 'NAMES'], ...at(middle), [40, height], [1, escaped(text)], [72, 1], ...at(middle, 11), [73, 2]];
  };
  const blade = ({ along, at: near, board: { x, y, dx, dy } }: PanelCut): Group[] => {
    const centre = near + layout.kerf / 2;
    const [from, to]: Point[] = along === 'length' ? [[x, centre], [x + dx, centre]] : [[centre, y], [centre, y + dy]];
    return [[0, 'LINE'], [8, 'CUTS'], ...at(from), ...at(to, 11)];
  };
  return [
    ...outline('SHEET', layout.whole),
    ...layout.pieces.flatMap((piece) => [...outline('PARTS', piece), ...name(piece.name, piece)]),
    ...layout.leftovers.flatMap((leftover) => outline('LEFTOVERS', leftover)),
    ...panelCuts(layout).flatMap(blade),
  ];
}

/** Closed outlines of the sheet, parts and leftovers, and the middle of each cut in cutting order. */
// prettier-ignore
export function toDxf(layout: Layout, unit: Unit): Uint8Array {
  const groups: Group[] = [
    ...section('HEADER', [[9, '$ACADVER'], [1, 'AC1009'], [9, '$INSUNITS'], [70, UNIT_CODES[unit]]]),
    ...section('TABLES', layerTable()),
    ...section('ENTITIES', entities(layout)),
    [0, 'EOF'],
  ];
  const written = ([code, value]: Group): string =>
    `${code}\r\n${typeof value === 'number' ? fromExact(toExact(value)) : value}\r\n`;
  return Buffer.from(groups.map(written).join(''));
}
