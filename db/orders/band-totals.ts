import { listBands } from '../catalogue/bands.ts';
import { listMachines } from '../catalogue/machines.ts';
import { listMaterials } from '../catalogue/materials.ts';
import type { Store } from '../store.ts';
import type { Band, ShopMachine } from '../types/catalogue.ts';
import type { BandTotal, LinePart } from '../types/orders.ts';

type Banded = Pick<LinePart, 'material' | 'quantity' | 'finished' | 'banding' | 'bands'>;

/** Totals each named band across materials, and unnamed thicknesses per material. `rates` replace the current rates. */
export function bandTotals(
  parts: Iterable<Banded>,
  store: Store,
  rates?: { bands: Band[]; machine?: ShopMachine },
): BandTotal[] {
  const known = new Map((rates?.bands ?? listBands(store)).map((band) => [band.id, band]));
  const overhangs = new Map(listMachines(store).map(({ id, overhang }) => [id, overhang]));
  const machines = new Map(listMaterials(store).map(({ id, machine = 0 }) => [id, machine]));
  const totals = new Map<string, Required<Pick<BandTotal, 'edges'>> & BandTotal>();
  for (const { material, quantity, finished, banding = [], bands } of parts) {
    const overhang = (rates ? rates.machine?.overhang : overhangs.get(machines.get(material) ?? 0)) ?? 0;
    banding.forEach((thickness, edge) => {
      if (thickness === null) return;
      const band = known.get(bands?.[edge] ?? 0);
      const key = band ? `${band.id}` : `${material} ${thickness}`;
      const named = band && { band: band.id, name: band.name };
      const total = totals.get(key) ?? { material, thickness, ...named, metres: 0, edges: 0 };
      total.metres += (quantity * ((edge < 2 ? finished!.length! : finished!.width!) + overhang)) / 1000;
      total.edges += quantity;
      if (band?.price !== undefined) total.cost = total.metres * band.price;
      totals.set(key, total);
    });
  }
  return [...totals.values()].sort(
    (a, b) =>
      (a.name ?? '').localeCompare(b.name ?? '') || a.material - b.material || a.thickness - b.thickness,
  );
}

/** Lines with the same banding are merged at their mean size. */
export function orderBands(store: Store, order: number): BandTotal[] {
  const rows = store.all<Record<'material' | 'quantity' | 'length' | 'width', number> & { edges: string }>(
    `SELECT material_id AS material, json_extract(part, '$.banding', '$.bands') AS edges, total(quantity) AS quantity,
            total(quantity * (part ->> '$.finished.length')) / total(quantity) AS length,
            total(quantity * (part ->> '$.finished.width')) / total(quantity) AS width
     FROM order_lines WHERE order_id = ? AND NOT dropped AND banded GROUP BY 1, 2`,
    order,
  );
  const parts = rows.map(({ material, quantity, edges, ...finished }) => {
    const [banding, bands] = JSON.parse(edges);
    return { material, quantity, finished, banding, bands };
  });
  return bandTotals(parts, store);
}
