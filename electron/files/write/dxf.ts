// A panel pattern as DXF R12, the dialect that every CAD and CAM program reads.
import {
  panelCuts,
  type Box,
  type LaidPiece,
  type Layout,
  type PanelCut,
} from '../../../solver/describe/index.ts';
import { convertSize } from '../../../solver/model/size-text.ts';
import { fromExact, toExact, type Unit } from '../../../solver/model/size.ts';

type Group = [code: number, value: string | number];
type Point = [x: number, y: number];

/** With their AutoCAD colour numbers. */
const LAYERS = {
  SHEET: 8,
  PARTS: 7,
  LEFTOVERS: 3,
  CUTS: 1,
  NAMES: 5,
  NUMBERS: 1,
  UNIT: 8,
  DEFECTS: 6,
  WARNINGS: 1,
};
type Layer = keyof typeof LAYERS;

/** Writes non-ASCII characters and DXF control characters as Unicode escapes. */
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
function entities(layout: Layout, note: string, warnings: readonly string[], scaled: (size: number) => number): Group[] {
  // DXF counts y upwards; the drawings count it downwards.
  const at = ([x, y]: Point, code = 10): Group[] => [[code, scaled(x)], [code + 10, scaled(layout.whole.dy - y)], [code + 20, 0]];
  const outline = (layer: Layer, { x, y, dx, dy }: Box): Group[] => {
    const corners: Point[] = [[x, y], [x, y + dy], [x + dx, y + dy], [x + dx, y]];
    const vertices = corners.flatMap((corner): Group[] => [[0, 'VERTEX'], [8, layer], ...at(corner)]);
    return [[0, 'POLYLINE'], [8, layer], [66, 1], [10, 0], [20, 0], [30, 0], [70, 1], ...vertices, [0, 'SEQEND'], [8, layer]];
  };
  const tallest = layout.whole.dy / 50;
  const lettering = (layer: Layer, text: string, middle: Point, height: number): Group[] =>
    [[0, 'TEXT'], [8, layer], ...at(middle), [40, scaled(height)], [1, escaped(text)], [72, 1], ...at(middle, 11), [73, 2]];
  const name = ({ part, mark, x, y, dx, dy }: LaidPiece): Group[] => {
    const name = (part.name ?? part.id).replace(/\p{Bidi_Control}/gu, '');
    const text = name === mark ? name : `${mark} ${name}`;
    return lettering('NAMES', text, [x + dx / 2, y + dy / 2], Math.min(tallest, dy / 3, dx / (text.length + 1)));
  };
  const blade = ({ number, along, at: near, board: { x, y, dx, dy } }: PanelCut): Group[] => {
    const centre = near + layout.kerf / 2;
    const point = (share: number): Point => along === 'length' ? [x + share * dx, centre] : [centre, y + share * dy];
    return [[0, 'LINE'], [8, 'CUTS'], ...at(point(0)), ...at(point(1), 11), ...lettering('NUMBERS', `${number}`, point(0.25), tallest / 2)];
  };
  const { dx: length, dy: width } = layout.whole;
  // The text stands outside the sheet, beside a circle on the corner.
  const origin: Group[] = layout.defects.length === 0 ? [] : [
    [0, 'CIRCLE'], [8, 'DEFECTS'], ...at([0, 0]), [40, scaled(tallest)], ...lettering('DEFECTS', '0;0', [0, -2 * tallest], tallest),
  ];
  const warning = (text: string, line: number): Group[] =>
    lettering('WARNINGS', text, [length / 2, width + (4 + 2 * line) * tallest], Math.min(tallest, length / text.length));
  return [
    ...outline('SHEET', layout.whole),
    ...layout.pieces.flatMap((piece) => [...outline('PARTS', piece), ...name(piece)]),
    ...layout.leftovers.flatMap((leftover) => outline('LEFTOVERS', leftover)),
    ...layout.defects.flatMap((defect) => outline('DEFECTS', defect)),
    ...origin,
    ...panelCuts(layout).flatMap(blade),
    ...lettering('UNIT', note, [layout.whole.dx / 2, layout.whole.dy + 2 * tallest], tallest),
    // R12 holds 255 characters in one text, and an escaped letter takes seven.
    ...warnings.flatMap((text) => text.match(/(?:[ -~]{1,7}|.){1,30}/gsu) ?? []).flatMap(warning),
  ];
}

/**
 * Closed outlines of the sheet, parts, leftovers and defects, and the middle of each cut in cutting order. R12 has no header
 * variable for the unit, so a comment and a text under the sheet name it. The layout's sizes are in the `given` unit.
 */
// prettier-ignore
export function toDxf(layout: Layout, unit: Unit, given = unit, warnings: readonly string[] = []): Uint8Array {
  const note = `1 = 1 ${unit}`;
  const groups: Group[] = [
    [999, `Unit: ${unit}`],
    ...section('HEADER', [[9, '$ACADVER'], [1, 'AC1009']]),
    ...section('TABLES', layerTable()),
    ...section('ENTITIES', entities(layout, note, warnings, (size) => convertSize(size, given, unit))),
    [0, 'EOF'],
  ];
  const written = ([code, value]: Group): string =>
    `${code}\r\n${typeof value === 'number' ? fromExact(toExact(value)) : value}\r\n`;
  return Buffer.from(groups.map(written).join(''));
}
