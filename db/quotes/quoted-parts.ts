// The parts that a quote is for, as they are kept with it.
import { unfoldSets } from '../../solver/model/sets.ts';
import { sum } from '../../solver/model/size.ts';
import { listBands } from '../catalogue/bands.ts';
import { listMaterials } from '../catalogue/materials.ts';
import { getOrderHead } from '../orders/head.ts';
import { linesOf } from '../orders/line-rows.ts';
import { wantedLines, wordsOf } from '../orders/wanted.ts';
import { partsMade, type JobRecord } from '../plans/records.ts';
import { dimensionsOf } from '../sizes.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { OrderLine, WantedLine } from '../types/orders.ts';
import type { QuotedPart } from '../types/quotes.ts';

/** By line: how many of the parts that it still wants, or how many kilograms, the draft does not cut. */
function notPlanned(wanted: readonly WantedLine[], draft: readonly JobRecord[]): Map<number, number> {
  const missing = new Map(
    wanted.map(({ line, window, weight, quantity }) => [line, window ? weight! : quantity]),
  );
  for (const record of draft) {
    const { job, plan, basis } = record;
    if (!plan) continue;
    const made = partsMade(
      record,
      plan.patterns.map(({ count }) => count),
    );
    const { unplanned } = unfoldSets(job, plan, basis.sets).plan;
    for (const [part, { line, weight }] of Object.entries(basis.parts)) {
      if (!missing.has(line)) continue;
      if (!weight) missing.set(line, Math.max(0, missing.get(line)! - (made.get(part) ?? 0)));
      else if (made.has(part))
        missing.set(
          line,
          sum(unplanned, (entry) => (entry.part === part ? (entry.weight ?? 0) : 0)),
        );
    }
  }
  return missing;
}

/** The amount of a line that is neither cut nor released. */
function stillToPlan({ part, done, released, delivered, releasedWeight }: OrderLine): number {
  if (!part || done >= part.quantity) return 0;
  return Math.max(
    0,
    part.window ? part.weight! - delivered - releasedWeight : part.quantity - done - released,
  );
}

/** Every line of the order that is not blank, with what the price leaves out of it. */
export function quotedParts(store: Store, order: number, draft: readonly JobRecord[]): QuotedPart[] {
  const materials = new Map(listMaterials(store).map((material) => [material.id, material]));
  const bandNames = new Map(listBands(store).map(({ id, name }) => [id, name]));
  const missing = notPlanned(wantedLines(store, order), draft);
  const { hold } = getOrderHead(store, order);

  return linesOf(store, order).flatMap((line): QuotedPart | [] => {
    const { cells, part, errors } = line;
    const { name, mark, assembly } = wordsOf(cells);
    if (!part) {
      if (Object.keys(errors).length === 0) return [];
      return withoutNulls<QuotedPart>({
        name,
        mark,
        assembly,
        material: cells.material ?? '',
        notPriced: { cause: 'error' },
      });
    }
    const material = materials.get(part.material);
    const cause = hold || part.hold ? 'onHold' : 'unplanned';
    const amount = cause === 'onHold' ? stillToPlan(line) : (missing.get(line.id) ?? 0);
    return withoutNulls<QuotedPart>({
      ...{ name, mark, assembly, material: material?.name ?? '', kind: part.kind, unit: material?.unit },
      ...dimensionsOf(part.finished ?? part),
      ...(part.window ? { weight: part.weight } : { quantity: part.quantity }),
      angles: part.angles,
      sideAngles: part.sideAngles,
      bands: part.banding?.map((thickness, edge) => bandNames.get(part.bands?.[edge] ?? NaN) ?? thickness),
      notPriced: amount > 0 ? { cause, amount } : undefined,
    });
  });
}
