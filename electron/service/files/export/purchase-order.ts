import type { PurchaseLine } from '../../../../db/types/buying.ts';
import type { Material } from '../../../../db/types/catalogue.ts';
import { phrase, translate, type Language } from '../../../../solver/model/phrase.ts';
import type { Context } from '../../handler.ts';
import { slug, spreadsheet, type ExportedFile } from './file.ts';
import { materialFinder, sizeColumns, stockWords } from './rack.ts';
import { rounded, tabulate, words } from './words.ts';

type Line = PurchaseLine & { material: number };

/** A band has no material, and its width is in millimetres. */
const BAND: Material = { id: 0, name: '', kind: 'coil', unit: 'mm' };

/** Every row repeats the number and the supplier, so that a CSV file is complete by itself. */
export async function exportPurchaseOrder(
  context: Context,
  { id, format, language }: { id: number; format: 'xlsx' | 'csv'; language: Language },
): Promise<ExportedFile> {
  const order = await context.call('purchaseOrders.get', { id });
  const materialOf = await materialFinder(context);
  const table = tabulate<Line>(
    phrase('Purchase order'),
    order.lines.map((line) => ({ material: 0, ...line })),
    [
      [phrase('Purchase order'), () => id],
      [stockWords.supplier, () => order.supplier],
      [phrase('Ordered on'), () => new Date(order.ordered)],
      [words.material, (line) => line.name],
      ...sizeColumns<Line>((line) => (line.band ? BAND : materialOf(line))),
      [words.quantity, (line) => line.quantity],
      [
        phrase('Counted in', { context: 'pieces or metres' }),
        (line) => (line.band ? phrase('metres') : phrase('pieces')),
      ],
      [phrase('Price'), (line) => line.price],
      [words.cost, ({ price, quantity }) => price && rounded(price * quantity, 2)],
      [stockWords.weight, ({ weight, quantity }) => weight && rounded(weight * quantity, 1)],
      [phrase('Deliver by'), (line) => new Date(line.day)],
      [phrase('Note'), () => (order.state === 'cancelled' ? phrase('Cancelled') : order.note)],
    ],
    language,
  );
  return spreadsheet(slug(translate(language, 'Purchase order {id}', { id })), [table], format, language);
}
