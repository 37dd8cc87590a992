// A job file as the rows of an import.
import type { Job, Part } from '../../solver/model/job.ts';
import { hasDefects } from '../../solver/model/usable.ts';
import { outlook } from '../periods/periods.ts';
import { materialNameOf } from '../plans/job-file.ts';
import { refuse } from '../refusal.ts';
import { dimensionsOf, exact, jobInMillimetres } from '../sizes.ts';
import type { Store } from '../store.ts';
import type { Day, StockSize } from '../types/catalogue.ts';
import type { ImportBatch, ImportLine, ImportStock } from '../types/imports.ts';

/** With `expected`, the pieces arrive on that day. */
export type JobStock = ImportStock & Pick<StockSize, 'trim'> & { expected?: Day };
type JobRows = Required<Pick<ImportBatch, 'orders' | 'leftovers' | 'coils'>> & { stock: JobStock[] };

function lineOf(part: Part, material: string): ImportLine {
  const {
    id,
    name = id,
    mark,
    quantity,
    maxQuantity = quantity,
    weight,
    rotate = false,
    value,
    angles,
  } = part;
  const amount = weight
    ? { weight: weight[0], under: 0, over: Math.floor((weight[1] / weight[0] - 1) * 1e8 + 1e-3) / 1e6 }
    : { quantity, overs: maxQuantity - quantity || undefined };
  return { material, name, mark, ...dimensionsOf(part), ...amount, rotate, value, angles, class: part.class };
}

export function rowsOfJob(store: Store, file: Job): JobRows {
  const { stock, parts } = jobInMillimetres(file);
  const material = materialNameOf(file);
  const periods = outlook(store);
  const rows: JobRows = { orders: [], stock: [], leftovers: [], coils: [] };
  for (const { leftover, period = 1, quantity, cost, trim, weight, ...entry } of stock) {
    const row = { material, ...dimensionsOf(entry), quantity, weight, defects: entry.defects };
    const isLater = period > 1 && quantity;
    if (isLater && !leftover && hasDefects(entry))
      refuse('Stock {id} has defects and comes in a later period. Import it when it has come.', {
        id: entry.id,
      });
    if (leftover) rows.leftovers.push(row);
    else if (weight && quantity && !isLater)
      rows.coils.push({ ...row, pricePerTonne: cost && exact((cost * 1000) / weight) });
    else rows.stock.push({ ...row, cost, trim, expected: isLater ? periods.span(period).starts : undefined });
  }
  const isDated = parts.some(({ period }) => period !== undefined);
  for (const [period, due] of Map.groupBy(parts, (part) => part.period ?? 1))
    rows.orders.push({
      unit: file.unit ?? 'mm',
      due: isDated ? periods.span(period).ends : null,
      lines: due.map((part) => lineOf(part, material)),
    });
  return rows;
}
