// The list of coils that is typed, scanned or pasted when they come in.
import type { Material, NewCoil } from '../../../electron/service/api.ts';
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import type { App } from '../../app/app.svelte.ts';
import { readWeight } from '../../ui/read-weight.ts';

export const COIL_COLUMNS = ['id', 'lot', 'width', 'weight'] as const;
export type CoilRow = Record<(typeof COIL_COLUMNS)[number], string>;

export const blankRow = (): CoilRow => ({ id: '', lot: '', width: '', weight: '' });
export const isBlank = (row: CoilRow): boolean => COIL_COLUMNS.every((column) => !row[column].trim());

interface RowReading {
  coil?: Pick<NewCoil, 'id' | 'lot' | 'width' | 'weight'>;
  faults: Partial<Record<keyof CoilRow, Phrase>>;
}

export function readRow(app: App, { unit }: Material, row: CoilRow, defaultWidth?: number): RowReading {
  const missing = { fault: phrase('Fill this in'), value: undefined };
  const fallback = defaultWidth ? { value: defaultWidth, fault: undefined } : missing;
  const width = row.width.trim() ? app.formatStored(unit).readSize(row.width.trim()) : fallback;
  const weight = row.weight.trim() ? readWeight(app, row.weight) : missing;
  if (width.fault || weight.fault) return { faults: { width: width.fault, weight: weight.fault } };
  const coil = {
    id: row.id.trim() || undefined,
    lot: row.lot.trim(),
    width: width.value,
    weight: weight.value,
  };
  return { coil, faults: {} };
}

/** Cells from a spreadsheet. Nothing if they have a heading, or more columns than there are from `column` on. */
export function pastedCells(text: string, column: number): string[][] | undefined {
  const lines = text.split(/\r?\n/).filter((line) => line.trim());
  const cells = lines.map((line) => line.split('\t'));
  const hasHeading =
    cells[0].length > 1 && !cells[0].some((cell) => /^\s*\d/.test(cell)) && column + cells[0].length > 2;
  return hasHeading || cells.some((row) => column + row.length > COIL_COLUMNS.length) ? undefined : cells;
}
