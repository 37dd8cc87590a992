// Estimates for lines that are not released. All firm orders of a material share one quick plan, as they would share
// a real one, and each enquiry has its own. Drafts play no part, so the figures do not change with them.
import { outlook } from '../periods.ts';
import { fingerprintOf } from '../plans/demand.ts';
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
  /** The numbers of coils that released plans will slit. */
  coilsTaken: string[];
  /** Of all that the quick plan depends on. */
  fingerprint: string;
  /** By the key of a request. They may come from an older quick plan. */
  stored: Record<string, Estimate>;
  isCurrent: boolean;
}

/** Only what can change a quick plan, so that an order to a supplier or a delivery seldom starts a new one. */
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
  const facts = sizes.map(({ id, length, width, weight, trim, cost, ...size }) => [
    [id, length, width, weight, trim, cost],
    sizes.length > 1 && [size.buyable, size.onHand + size.expected - size.reserved],
    sizes.length > 1 && size.leadDays && [size.leadDays, outlook(shop.store).span(1).ends],
  ]);
  return [facts, rack, reserved];
}

export function estimateGroups(shop: ShopState, coilsTaken: ReadonlySet<string>): EstimateGroup[] {
  const { store, orders, materials, machines } = shop;
  const periods = outlook(store);
  return [...Map.groupBy(shop.requests, ({ material }) => material)].flatMap(([id, all]) => {
    const material = materials.get(id)!;
    const { rules, rates, retrim, doubleMitre } = machines.get(material.machine ?? 0) ?? {};
    const coils = material.kind === 'coil' ? [...coilsTaken] : [];
    const facts = [material, rules, rates, retrim, doubleMitre, coils, stockFacts(shop, id)];
    const groups = Map.groupBy(all, ({ order }) => (orders.get(order)!.enquiry ? order : 0));
    return [...groups].map(([enquiry, requests]): EstimateGroup => {
      const asked = requests.map(({ key, due, order }) => [
        key,
        periods.periodOf(due),
        orders.get(order)!.knownLots,
      ]);
      const fingerprint = fingerprintOf([facts, asked.sort()]);
      const row = store.get<{ fingerprint: string; shares: string }>(
        'SELECT fingerprint, shares FROM estimates WHERE material_id = ? AND enquiry_id = ?',
        id,
        enquiry,
      );
      const [stored, isCurrent] = [JSON.parse(row?.shares ?? '{}'), row?.fingerprint === fingerprint];
      return { material, enquiry, requests, coilsTaken: coils, fingerprint, stored, isCurrent };
    });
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
  const { material, requests, stored, coilsTaken } = group;
  const coils = (material.kind === 'coil' ? freeCoils(shop.store, material.id) : [])
    .filter(({ master, code }) => master && !coilsTaken.includes(code))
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
