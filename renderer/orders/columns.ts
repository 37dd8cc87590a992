// Which columns an order shows.
import type { Cells, Column, Material } from '../../electron/service/api.ts';
import type { Layout, Row } from './rows.ts';

/** Columns that are hidden until they are switched on or have content. */
export type Extra =
  | ('assembly' | 'mark' | 'note' | 'overs' | 'due' | 'tolerance' | 'maxCoil' | 'mitres' | 'sideMitres')
  | ('set' | 'perSet' | 'hold' | 'oversize');

interface ColumnRule {
  /** The minimum width in pixels. */
  width: number;
  grows?: boolean;
  numeric?: boolean;
  /** By default, the column applies to every material. */
  applies?: (material: Material) => boolean;
  extra?: Extra;
}

const isPanel = ({ kind }: Material): boolean => kind === 'panel';
const isCoil = ({ kind }: Material): boolean => kind === 'coil';
const isBar = ({ kind }: Material): boolean => kind === 'bar';
const BAND: ColumnRule = { width: 38, applies: isPanel };
const ANGLE: ColumnRule = { width: 58, numeric: true, applies: isBar };
const TOLERANCE: ColumnRule = { width: 70, numeric: true, applies: isCoil, extra: 'tolerance' };

export const COLUMNS: Record<Column, ColumnRule> = {
  material: { width: 110, grows: true },
  assembly: { width: 76, grows: true, extra: 'assembly' },
  mark: { width: 64, extra: 'mark' },
  name: { width: 96, grows: true },
  length: { width: 68, numeric: true, applies: ({ kind }) => kind !== 'coil' },
  width: { width: 62, numeric: true, applies: ({ kind }) => kind !== 'bar' },
  angle1: { ...ANGLE, extra: 'mitres' },
  angle2: { ...ANGLE, extra: 'mitres' },
  sideAngle1: { ...ANGLE, extra: 'sideMitres' },
  sideAngle2: { ...ANGLE, extra: 'sideMitres' },
  point: { width: 98, applies: isBar, extra: 'mitres' },
  quantity: { width: 48, numeric: true },
  overs: { width: 62, numeric: true, extra: 'overs' },
  oversize: { width: 70, numeric: true, applies: ({ kind }) => kind !== 'coil', extra: 'oversize' },
  weight: { width: 80, numeric: true, applies: isCoil },
  under: TOLERANCE,
  over: TOLERANCE,
  maxCoil: { width: 80, numeric: true, applies: isCoil, extra: 'maxCoil' },
  class: { width: 88, applies: ({ classes }) => Boolean(classes?.length) },
  rotate: { width: 60, applies: isPanel },
  bandL1: BAND,
  bandL2: BAND,
  bandW1: BAND,
  bandW2: BAND,
  value: { width: 76, numeric: true, applies: ({ objective }) => objective?.type === 'value' },
  due: { width: 100, extra: 'due' },
  set: { width: 96, applies: isPanel, extra: 'set' },
  setAlong: { width: 96, applies: isPanel, extra: 'set' },
  perSet: { width: 76, numeric: true, applies: isPanel, extra: 'perSet' },
  hold: { width: 76, extra: 'hold' },
  note: { width: 140, grows: true, extra: 'note' },
};

const EVERY_COLUMN = Object.keys(COLUMNS) as Column[];
/** These columns are rarely needed, so they come after Status. */
const TRAILING: Column[] = ['set', 'setAlong', 'perSet', 'hold', 'note'];

export const isSize = (column: Column | undefined): column is 'length' | 'width' =>
  column === 'length' || column === 'width';

export const isBand = (column: Column | undefined): boolean =>
  column !== undefined && COLUMNS[column] === BAND;

export const isMitre = (column: Column | undefined): boolean =>
  column !== undefined && ['mitres', 'sideMitres'].includes(COLUMNS[column].extra ?? '');

/** The optional columns that apply to at least one of these materials. */
export function extrasFor(materials: readonly Material[]): Extra[] {
  const mitres: Extra[] = materials.some(({ section }) => section) ? ['mitres', 'sideMitres'] : [];
  const coils: Extra[] = materials.some(isCoil) ? ['tolerance', 'maxCoil'] : [];
  const sawn: Extra[] = materials.every(isCoil) ? [] : ['oversize'];
  return ['assembly', 'mark', ...mitres, 'overs', ...sawn, ...coils, 'due', 'note'];
}

export interface OrderLayout extends Layout {
  materialOf(cells: Cells): Material | undefined;
  materialNames: string[];
  /** The optional columns that have content, and so cannot be hidden. */
  filled: Set<Extra>;
}

/** Merges the lines of each material into one, so that a long order needs only a few checks. */
function mergedByMaterial(rows: readonly Row[]): Cells[] {
  const merged = new Map<string | undefined, Cells>();
  for (const { cells } of rows)
    merged.set(cells.material, Object.assign(merged.get(cells.material) ?? {}, cells));
  return [...merged.values()];
}

export function layOut(
  rows: readonly Row[],
  materials: readonly Material[],
  asked: readonly Extra[] = [],
): OrderLayout {
  const byName = new Map(materials.map((material) => [material.name.toLowerCase(), material]));
  const materialOf = ({ material = '' }: Cells): Material | undefined => byName.get(material.toLowerCase());
  const inherited = (above: Cells | undefined): Cells => {
    const material = above?.material ?? (materials.length === 1 ? materials[0].name : undefined);
    return { ...(material && { material }), ...(above?.assembly && { assembly: above.assembly }) };
  };
  const samples = rows.length > 0 ? mergedByMaterial(rows) : [inherited(undefined)];
  const filled = new Set(
    EVERY_COLUMN.flatMap((column) => (samples.some((cells) => cells[column]) && COLUMNS[column].extra) || []),
  );
  const extras = new Set([...filled, ...extrasFor(materials).filter((extra) => asked.includes(extra))]);
  if (extras.has('sideMitres')) extras.add('mitres');
  const onlyBars = materials.length > 0 && materials.every(isBar);
  // A cell with text is always shown, so that it can be corrected.
  function applies(column: Column, cells: Cells): boolean {
    const [{ applies: rule, extra }, material] = [COLUMNS[column], materialOf(cells)];
    if (cells[column]) return true;
    if (extra && !extras.has(extra)) return false;
    if (!rule) return true;
    return material ? rule(material) : column === 'length' || (column === 'width' && !onlyBars);
  }
  const shown = EVERY_COLUMN.filter((column) => samples.some((cells) => applies(column, cells)));
  return {
    columns: [
      ...shown.filter((column) => !TRAILING.includes(column)),
      undefined,
      ...shown.filter((column) => TRAILING.includes(column)),
    ],
    everyColumn: EVERY_COLUMN,
    applies,
    inherited,
    materialOf,
    materialNames: materials.map(({ name }) => name),
    filled,
  };
}
