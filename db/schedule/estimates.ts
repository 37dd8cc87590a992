// Estimates for lines that are not released. All firm orders of a material share one quick plan, as they would share
// a real one, and each enquiry has its own. Drafts play no part, so the figures do not change with them.
import { sum } from '../../solver/model/size.ts';
import { arrivalsOf } from '../buying/arrivals.ts';
import { outlook } from '../periods/periods.ts';
import { fingerprintOf } from '../plans/jobs/demand.ts';
import { freeCoils } from '../stock/offer.ts';
import type { Store } from '../store.ts';
import type { Material } from '../types/catalogue.ts';
import type { Request } from './open-orders.ts';
import { roughEstimator } from './rough-estimate.ts';
import { sizesOf, type ShopState } from './shop-state.ts';
import type { Estimate, Work } from './work.ts';

/** The requests that one quick plan is for. */
export interface EstimateGroup {
  material: Material;
  /** 0 for the firm orders. */
  enquiry: number;
  requests: Request[];
  /** Leftovers and coils that are not reserved, but that released plans or, for an enquiry, firm orders count on. */
  piecesTaken: string[];
  /** For an enquiry, by size: the pieces that firm orders count on. */
  sizesTaken: Record<number, number>;
  /** A fingerprint of all inputs of the quick plan. */
  fingerprint: string;
  /** By the key of a request. They may come from an older quick plan. */
  stored: Record<string, Estimate>;
  isCurrent: boolean;
}

/** The facts about a material's stock that can change a quick plan. */
function stockFacts(shop: ShopState, material: number): unknown[] {
  const sizes = sizesOf(shop, material);
  const rack = shop.store.get(
    `SELECT count(*), total(id), total(length), total(width), total(weight) FROM leftovers INDEXED BY rack
     WHERE material_id = ? AND on_rack = 1`,
    material,
  );
  const reserved = shop.store.number(
    'SELECT total(leftover_id) FROM claims CROSS JOIN leftovers ON id = leftover_id WHERE material_id = ?',
    material,
  );
  const defects = shop.store.column(
    'SELECT id || defects FROM leftovers WHERE material_id = ? AND on_rack = 1 AND defects NOT NULL ORDER BY id',
    material,
  );
  // With one size there is nothing to choose, whatever is on hand or on its way.
  const facts = sizes.map((size) => [
    [size.id, size.length, size.width, size.weight, size.trim, size.cost],
    sizes.length > 1 && [
      size.reserved,
      arrivalsOf(shop.store, size).map(({ source, day, quantity }) => [
        source,
        day > shop.today && day,
        quantity,
      ]),
    ],
  ]);
  return [facts, rack, reserved, defects];
}

function groupOf(
  shop: ShopState,
  given: Omit<EstimateGroup, 'fingerprint' | 'stored' | 'isCurrent'>,
  facts: unknown,
): EstimateGroup {
  const { material, enquiry, requests, piecesTaken, sizesTaken } = given;
  const asked = requests.map(({ key, due, order }) => [key, due, shop.orders.get(order)!.knownLots]);
  const fingerprint = fingerprintOf([facts, asked, piecesTaken, sizesTaken]);
  const row = shop.store.get<{ fingerprint: string; shares: string }>(
    'SELECT fingerprint, shares FROM estimates WHERE material_id = ? AND enquiry_id = ?',
    material.id,
    enquiry,
  );
  return {
    ...given,
    fingerprint,
    stored: JSON.parse(row?.shares ?? '{}'),
    isCurrent: row?.fingerprint === fingerprint,
  };
}

function takenBy({
  requests,
  stored,
  piecesTaken,
}: EstimateGroup): Pick<EstimateGroup, 'piecesTaken' | 'sizesTaken'> {
  const estimates = requests.flatMap(({ key }) => stored[key] ?? []);
  const bySize = Map.groupBy(
    estimates.flatMap(({ runs }) => runs),
    ({ stock = 0 }) => stock,
  );
  return {
    piecesTaken: [...piecesTaken, ...estimates.flatMap(({ codes = [] }) => codes)],
    sizesTaken: Object.fromEntries(
      [...bySize].map(([size, runs]) => [size, Math.round(sum(runs, ({ pieces }) => pieces))]),
    ),
  };
}

export function estimateGroups(shop: ShopState, coilsTaken: ReadonlySet<string>): EstimateGroup[] {
  const { orders, materials, machines } = shop;
  const thisPeriod = outlook(shop.store).span(1).ends;
  return [...Map.groupBy(shop.requests, ({ material }) => material)].flatMap(([id, all]) => {
    const material = materials.get(id)!;
    const { rules, rates, retrim, doubleMitre } = machines.get(material.machine ?? 0) ?? {};
    const facts = fingerprintOf([
      material,
      rules,
      rates,
      retrim,
      doubleMitre,
      thisPeriod,
      stockFacts(shop, id),
    ]);
    const byEnquiry = Map.groupBy(all, ({ order }) => (orders.get(order)!.enquiry ? order : 0));
    const piecesTaken = material.kind === 'coil' ? [...coilsTaken] : [];
    const firm = groupOf(
      shop,
      { material, enquiry: 0, requests: byEnquiry.get(0) ?? [], piecesTaken, sizesTaken: {} },
      facts,
    );
    return [...byEnquiry].map(([enquiry, requests]) =>
      enquiry ? groupOf(shop, { material, enquiry, requests, ...takenBy(firm) }, facts) : firm,
    );
  });
}

export function saveEstimates(store: Store, group: EstimateGroup, byKey: Record<string, Estimate>): void {
  const { material, enquiry, fingerprint } = group;
  store.run('DELETE FROM estimates WHERE enquiry_id IN (SELECT id FROM orders WHERE deleted OR NOT enquiry)');
  store.run(
    'REPLACE INTO estimates VALUES (?, ?, ?, ?)',
    material.id,
    enquiry,
    fingerprint,
    JSON.stringify(byKey),
  );
}

/** One piece of work for each request of a group, except those whose lines a draft has `covered`. */
export function estimatedWork(shop: ShopState, group: EstimateGroup, covered?: ReadonlySet<number>): Work[] {
  const { material, requests, stored, piecesTaken } = group;
  const coils = (material.kind === 'coil' ? freeCoils(shop.store, material.id) : [])
    .filter(({ master, code }) => master && !piecesTaken.includes(code))
    .map((coil) => ({ ...coil, spare: 1 }));
  const roughly = roughEstimator(material, sizesOf(shop, material.id), coils);
  return requests.flatMap((request): Work[] => {
    const { order, due, key, lines } = request;
    if (covered?.has(lines.keys().next().value!)) return [];
    const usable = stored[key]?.runs.every(({ stock }) => stock === undefined || shop.sizes.has(stock));
    const { runs, lack } = usable ? stored[key] : roughly(request);
    const serves = [{ order, due }];
    return [
      {
        ...{ state: 'unplanned', material, machine: material.machine ?? null, due, lack },
        knownLots: shop.orders.get(order)!.knownLots,
        runs: (runs.length > 0 ? runs : [{ pieces: 0, seconds: 0 }]).map((run) => ({ ...run, serves })),
      },
    ];
  });
}
