// The shop data that is needed to read an order line.
import { listBands } from '../../catalogue/bands.ts';
import { listMachines } from '../../catalogue/machines.ts';
import { listMaterials } from '../../catalogue/materials.ts';
import { getSettings } from '../../settings.ts';
import { lowestWeights } from '../../costs/rates.ts';
import { nameKey, type Store } from '../../store.ts';
import type { Band, Material, ShopMachine } from '../../types/catalogue.ts';

export interface Catalogue {
  /** By `nameKey`. */
  materials: Map<string, Material>;
  bands: Map<string, Band>;
  /** By id. */
  machines: Map<number | undefined, ShopMachine>;
  /** By material: kilograms per mm of width of its lightest size of master coil. */
  weights: Map<number, number | undefined>;
  /** The shop's tolerances, as shares of an ordered weight. */
  under: number;
  over: number;
}

const byName = <Row extends { name: string }>(rows: Row[]): Map<string, Row> =>
  new Map(rows.map((row) => [nameKey(row.name), row]));

export function catalogueOf(store: Store): Catalogue {
  const { weightUnder = 0, weightOver = 0 } = getSettings(store);
  return {
    materials: byName(listMaterials(store)),
    bands: byName(listBands(store)),
    machines: new Map(listMachines(store).map((machine) => [machine.id, machine])),
    weights: lowestWeights(store),
    under: weightUnder,
    over: weightOver,
  };
}
