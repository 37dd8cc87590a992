// How a size of stock or a band is named, counted and priced in purchases.
import type { ExpectedLine, PurchaseLine, ReceivedRow, StockLevel } from '../../electron/service/api.ts';
import type { App } from '../app/app.svelte.ts';
import { materialOf, stockSizeInWords, type Catalogue } from '../rack/catalogue.ts';
import { basisNames } from '../rack/names.ts';

type Line = Omit<PurchaseLine, 'id' | 'day' | 'quantity'>;

/** A line of a purchase order that is being made. */
export interface DraftLine {
  stock?: number;
  band?: number;
  name: string;
  quantity: number | undefined;
  /** The price of one piece or one metre. */
  price?: number;
}

export const sizeName = (app: App, { materials }: Catalogue, size: StockLevel): string =>
  `${materialOf(materials, size)?.name} · ${stockSizeInWords(app, materials, size)}`;

export function lineName(app: App, { materials }: Catalogue, { material = 0, ...line }: Line): string {
  if (line.band) line.name = app.t('Edge band {name}', { name: line.name });
  if (!line.length && !line.width) return line.name;
  return `${line.name} · ${stockSizeInWords(app, materials, { ...line, material })}`;
}

export const amountText = (
  { format }: App,
  { band, quantity }: { band?: number; quantity: number },
): string => (band ? `${format.number(quantity)} m` : format.number(quantity));

/** The supplier's price unit. The price of a piece is `perPiece` times the price in that unit. */
export function priceBasisOf(
  app: App,
  { stock }: Catalogue,
  line: Pick<Line, 'stock' | 'band'>,
): { name: string; perPiece: number } {
  const { price, cost } = stock.find(({ id }) => id === line.stock) ?? {};
  if (price?.amount && cost) return { name: app.t(basisNames[price.per]), perPiece: cost / price.amount };
  return { name: app.t(basisNames[line.band ? 'metre' : 'piece']), perPiece: 1 };
}

/** Groups rows by supplier, sorted by name. Rows without a supplier come last. */
export const bySupplier = <Row extends { supplier?: string }>(
  rows: readonly Row[],
): [supplier: string, Row[]][] =>
  [...Map.groupBy(rows, ({ supplier = '' }) => supplier)].sort(
    ([a], [b]) => Number(!a) - Number(!b) || a.localeCompare(b),
  );

/** Empty unless every line has a price, since a sum that leaves some out would mislead. */
export const totalText = (
  { format }: App,
  lines: readonly Pick<DraftLine, 'price' | 'quantity'>[],
): string =>
  lines.every(({ price }) => price !== undefined)
    ? format.money(lines.reduce((total, { price, quantity = 0 }) => total + price! * quantity, 0))
    : '';

/** How the service's calls name an expected line. */
export const nameOfExpected = ({ id, band }: ExpectedLine): Pick<ReceivedRow, 'delivery' | 'bandLine'> =>
  band ? { bandLine: id } : { delivery: id };
