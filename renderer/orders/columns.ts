// Which columns an order shows, and what each cell offers.
import type { Cells, Column, Material, OrderLine } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Format } from '../app/format.ts';
import type { GridCell } from '../grid/cells.ts';
import type { Layout, Row } from './rows.ts';

interface ColumnRule {
  width: number;
  grows?: boolean;
  numeric?: boolean;
  /** Always, unless given. */
  applies?: (material: Material) => boolean;
}

const isPanel = ({ kind }: Material): boolean => kind === 'panel';
const BAND: ColumnRule = { width: 44, applies: isPanel };

export const COLUMNS: Record<Column, ColumnRule> = {
  material: { width: 132, grows: true },
  name: { width: 122, grows: true },
  length: { width: 84, numeric: true, applies: ({ kind }) => kind !== 'coil' },
  width: { width: 80, numeric: true, applies: ({ kind }) => kind !== 'bar' },
  quantity: { width: 58, numeric: true },
  weight: { width: 96, numeric: true, applies: ({ kind }) => kind === 'coil' },
  class: { width: 110, applies: ({ classes }) => Boolean(classes?.length) },
  rotate: { width: 86, applies: isPanel },
  bandL1: BAND,
  bandL2: BAND,
  bandW1: BAND,
  bandW2: BAND,
  value: { width: 76, numeric: true, applies: ({ objective }) => objective?.type === 'value' },
};

/** Of a size's column, where it must hold the like of 11' 4 13/16". */
export const INCH_WIDTH = 116;

export const isSize = (column: Column | undefined): column is 'length' | 'width' =>
  column === 'length' || column === 'width';

export const isBand = (column: Column | undefined): boolean =>
  column !== undefined && COLUMNS[column] === BAND;

export interface OrderLayout extends Layout {
  materialOf(cells: Cells): Material | undefined;
  materialNames: string[];
}

/** For each material, one line with every cell that its lines fill: a long order is then judged by a few. */
function mergedByMaterial(rows: readonly Row[]): Cells[] {
  const merged = new Map<string | undefined, Cells>();
  for (const { cells } of rows)
    merged.set(cells.material, Object.assign(merged.get(cells.material) ?? {}, cells));
  return [...merged.values()];
}

export function layOut(rows: readonly Row[], materials: readonly Material[]): OrderLayout {
  const byName = new Map(materials.map((material) => [material.name.toLowerCase(), material]));
  const materialOf = ({ material = '' }: Cells): Material | undefined => byName.get(material.toLowerCase());
  const inherited = (above: Cells | undefined): Cells => {
    const material = above?.material ?? (materials.length === 1 ? materials[0].name : undefined);
    return material ? { material } : {};
  };
  // Text that stands in a cell can always be seen and mended.
  function applies(column: Column, cells: Cells): boolean {
    const [rule, material] = [COLUMNS[column].applies, materialOf(cells)];
    if (!rule || cells[column]) return true;
    return material ? rule(material) : column === 'length' || (column === 'width' && !onlyBars);
  }
  const onlyBars = materials.length > 0 && materials.every(({ kind }) => kind === 'bar');
  const samples = rows.length > 0 ? mergedByMaterial(rows) : [inherited(undefined)];
  const everyColumn = Object.keys(COLUMNS) as Column[];
  const shown = everyColumn.filter((column) => samples.some((cells) => applies(column, cells)));
  return {
    columns: [...shown, undefined],
    everyColumn,
    applies,
    inherited,
    materialOf,
    materialNames: materials.map(({ name }) => name),
  };
}

/** The choices of a cell, and what it comes to while it is empty. */
export function offersOf(
  column: Column,
  material: Material | undefined,
  line: OrderLine | undefined,
  { t, format }: { t: (words: Phrase) => string; format: Format },
): Pick<GridCell, 'choices' | 'placeholder'> {
  const part = line?.part;
  switch (column) {
    case 'class':
      return {
        choices: material?.classes?.map(({ id }) => id),
        placeholder: line && t(phrase('not rolled')),
      };
    case 'rotate':
      return {
        choices: [t(phrase('yes')), t(phrase('no'))],
        placeholder: line && t(material?.grain ? phrase('no: grain') : phrase('yes')),
      };
    case 'quantity':
      return { placeholder: part && format.number(part.quantity) };
    case 'weight':
      return { placeholder: part?.weight ? format.number(part.weight, 0) : undefined };
    default:
      return {};
  }
}
