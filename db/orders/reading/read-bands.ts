// Reads a panel's edge bands, and calculates the size to cut.
import type { Dimensions } from '../../../solver/model/job.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import { exact } from '../../sizes.ts';
import { nameKey } from '../../store.ts';
import type { Material } from '../../types/catalogue.ts';
import type { Banding, Column, EdgeBands, LinePart } from '../../types/orders.ts';
import type { Catalogue } from './catalogue.ts';
import { NO, YES, type CellReader } from './cell-reader.ts';
import { BAND_COLUMNS } from '../columns.ts';

/** A band without an id is a bare thickness. */
type Edge = { id?: number; thickness: number } | undefined;

function readEdge(cells: CellReader, column: Column, material: Material, { bands }: Catalogue): Edge {
  const text = cells.text(column);
  if (text === '' || NO.test(text)) return undefined;
  // A 1 here is a thickness, not a tick.
  if (YES.test(text) && text !== '1')
    return (
      bands.values().find(({ id }) => id === material.band) ?? { thickness: material.bandThickness ?? 0 }
    );
  const isSize = !cells.asSize(column).fault;
  const named = isSize && cells.notation.netBands ? undefined : bands.get(nameKey(text));
  if (named || isSize) return named ?? { thickness: cells.size(column) ?? 0 };
  return cells.fail(column, phrase('There is no band called “{name}”', { name: text }));
}

export function readBands(
  cells: CellReader,
  material: Material,
  catalogue: Catalogue,
  { length, width }: Dimensions,
): Partial<LinePart> {
  const edges = BAND_COLUMNS.map((column) => readEdge(cells, column, material, catalogue));
  if (!length || !width || !edges.some(Boolean)) return {};
  const milling = catalogue.machines.get(material.machine)?.milling ?? 0;
  const [l1, l2, w1, w2] = edges.map((edge) => {
    if (!edge) return 0;
    return edge.id === undefined && cells.notation.netBands ? edge.thickness : edge.thickness - milling;
  });
  // A band along the length adds to the width.
  const cut = { length: exact(length - w1 - w2), width: exact(width - l1 - l2) };
  for (const side of ['length', 'width'] as const)
    if (cut[side] <= 0) cells.fail(side, phrase('The bands leave nothing to cut'));
  const bands = edges.map((edge) => edge?.id ?? null) as EdgeBands;
  return {
    ...cut,
    banding: edges.map((edge) => edge?.thickness ?? null) as Banding,
    finished: { length, width },
    ...(bands.some(Boolean) && { bands }),
  };
}
