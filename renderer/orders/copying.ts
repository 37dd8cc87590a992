// Lines that are copied in Offcut itself. They name their columns, and say how their order reads numbers.
import type { Call, Cells, Column, Input } from '../../electron/service/api.ts';
import type { Area } from '../grid/cells.ts';
import type { Layout } from './rows.ts';
import type { Sheet } from './sheet.svelte.ts';

export interface Copied {
  columns: Column[];
  lines: Cells[];
}

interface Description extends Copied {
  order: number;
  from: Input<'orders.restate'>['from'];
}

export function describeCopy(sheet: Sheet, layout: Layout, { top, bottom, left, right }: Area): string {
  const { unit, language, weightUnit, square, id } = sheet.order;
  const columns = layout.columns.slice(left, right + 1).filter((column) => column !== undefined);
  const lines = sheet.rows
    .slice(top, bottom + 1)
    .map(({ cells }) => Object.fromEntries(columns.map((column) => [column, cells[column]])));
  const description: Description = {
    order: id,
    columns,
    lines,
    from: { unit, language, weightUnit, square },
  };
  return JSON.stringify(description);
}

/**
 * The copied lines as this order must write them, if they come from another order. One or two columns that are pasted
 * into a different column go where the planner put them, and are not returned.
 */
export async function copiedFromOtherOrder(
  call: Call,
  description: string,
  order: number,
  activeColumn: Column | undefined,
): Promise<Copied | undefined> {
  if (description === '') return undefined;
  const { order: source, columns, lines, from } = JSON.parse(description) as Description;
  if (source === order || (columns[0] !== activeColumn && columns.length < 3)) return undefined;
  return { columns, lines: await call('orders.restate', { order, from, lines }) };
}
