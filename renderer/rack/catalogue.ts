import type { Material, StockLevel } from '../../electron/service/api.ts';
import type { Dimensions } from '../../solver/model/job.ts';
import type { App } from '../app/app.svelte.ts';

export interface Catalogue {
  materials: Material[];
  stock: StockLevel[];
}

type Piece = Dimensions & { material: number };

export async function loadCatalogue({ call }: App): Promise<Catalogue> {
  const [materials, stock] = await Promise.all([call('materials.list'), call('stock.list', {})]);
  return { materials, stock };
}

/** Includes deleted materials, which the history still refers to. */
export const loadAllMaterials = async ({ call }: App): Promise<Material[]> =>
  (await Promise.all([call('materials.list'), call('ledger.deletedMaterials')])).flat();

export const materialOf = (materials: Material[], piece: Piece): Material | undefined =>
  materials.find(({ id }) => id === piece.material);

/** The size of a piece, in its material's unit. */
export function sizeInWords(app: App, materials: Material[], piece: Piece): string {
  const { unit, kind } = materialOf(materials, piece) ?? {};
  return piece.length || piece.width ? app.formatStored(unit).forKind(kind).dimensions(piece) : '';
}

/** Adds a coil's nominal weight, which distinguishes two sizes of the same width. */
export function stockSizeInWords(app: App, materials: Material[], size: Piece & { weight?: number }): string {
  const words = sizeInWords(app, materials, size);
  return size.weight && !size.length ? `${words} · ${app.format.weight(size.weight)}` : words;
}

/** The smallest outline that holds this piece and every new piece of its material. */
export function outlineOf(stock: StockLevel[], piece: Piece): Required<Dimensions> {
  const all = [piece, ...stock.filter(({ material }) => material === piece.material)];
  return {
    length: Math.max(...all.map(({ length = 0 }) => length)),
    width: Math.max(...all.map(({ width = 0 }) => width)),
  };
}
