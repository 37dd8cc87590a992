// From order lines to the parts of a job, in mm.
import type { Part } from '../../../solver/model/job.ts';
import type { Sets } from '../../../solver/model/sets.ts';
import { listBands } from '../../catalogue/bands.ts';
import { getLine } from '../../orders/line-rows.ts';
import { dimensionsOf } from '../../sizes.ts';
import { withoutNulls, type Store } from '../../store.ts';
import type { Material } from '../../types/catalogue.ts';
import type { PartSource, PlanRequest } from '../../types/plans.ts';
import { jobPeriod, type Demand } from './demand.ts';
import { lettersFor } from './letters.ts';
import { joinSet } from './matched-sets.ts';
import { mitringOf, type Mitring } from './mitres.ts';
import { stacksOf, defaultStackBy } from './stacks.ts';

export interface JobParts extends Pick<Mitring, 'section' | 'onItsSide'> {
  parts: Part[];
  sources: Record<string, PartSource>;
  sets: Sets;
}

interface Setting {
  material: Material;
  request: PlanRequest;
  kerf: number;
  /** The labels that a part's letter must not resemble. */
  reserved: ReadonlySet<string>;
}

const partId = ({ line }: Demand): string => `P${line}`;

function isBegun(store: Store, line: number): boolean {
  const { cut, released } = getLine(store, line);
  return cut + released > 0;
}

function sourceOf(wanted: Demand, bandNames: ReadonlyMap<number, string>): PartSource {
  const { line, order, finished, oversize, banding, bands, mark, assembly, note, window } = wanted;
  return {
    ...{ line, order: order.id, reference: order.reference, customer: order.customer },
    due: wanted.due ?? order.due,
    ...withoutNulls<object>({
      ...{ finished, oversize, banding, bands, mark, assembly, note },
      bandNames: bands?.map((band) => (band && bandNames.get(band)) || null),
      weight: window && { ordered: wanted.weight, least: window[0], most: window[1] },
      heaviestCoil: wanted.maxCoilWeight,
      knownLots: order.knownLots || undefined,
    }),
  };
}

/** Puts one part in place of the members of each matched set. */
function foldSets({ parts, sources }: JobParts, demand: readonly Demand[], kerf: number): [Part[], Sets] {
  const byId = new Map(parts.map((part) => [part.id, part]));
  const inSets = demand.filter(({ set }) => set);
  const sets: Sets = {};
  const standIns = new Map<string, Part[]>();
  for (const lines of Map.groupBy(inSets, ({ order, set }) => `${order.id} ${set!.key}`).values()) {
    const joining = lines.map((wanted) => ({ part: byId.get(partId(wanted))!, set: wanted.set! }));
    const joined = joinSet(`G${lines[0].line}`, joining, kerf);
    if (!joined) continue;
    const { whole, members, singles } = joined;
    const { line, order, reference, customer, due, assembly } = sources[joining[0].part.id];
    sets[whole.id] = members;
    sources[whole.id] = { line, order, reference, customer, due, assembly };
    joining.forEach(({ part, set }, at) => {
      const single = withoutNulls<Part>({
        ...part,
        ...{ id: `${part.id}+`, quantity: singles.get(part.id), maxQuantity: null },
      });
      if (single.quantity > 0) sources[single.id] = sources[part.id];
      standIns.set(part.id, [...(at === 0 ? [whole] : []), ...(single.quantity > 0 ? [single] : [])]);
      const place = members.findIndex((member) => member.part.id === part.id) + 1;
      sources[part.id] = { ...sources[part.id], set: { name: set.name, place, of: members.length } };
    });
  }
  return [parts.flatMap((part) => standIns.get(part.id) ?? part), sets];
}

export function partsFor(store: Store, demand: readonly Demand[], setting: Setting): JobParts {
  const { material, request, kerf, reserved } = setting;
  const letters = lettersFor(store, demand, reserved);
  const bandNames = new Map(listBands(store).map(({ id, name }) => [id, name]));
  const { anglesOf, ...mitring } = mitringOf(material, demand);
  const sources: JobParts['sources'] = {};

  const lines = demand.map((wanted): Part => {
    const { line, order, window, maxQuantity, rotate, value, sideAngles } = wanted;
    const [id, letter, angles] = [partId(wanted), letters.get(line), anglesOf(wanted)];
    const mitredAfter = !angles && (wanted.angles || sideAngles);
    sources[id] = {
      ...sourceOf(wanted, bandNames),
      ...(letter && { letter }),
      ...(mitredAfter && { mitredAfter: withoutNulls({ angles: wanted.angles, sideAngles }) }),
    };
    if (window && isBegun(store, line)) sources[id].weight!.isRest = true;
    return withoutNulls({
      id,
      name: wanted.name ?? wanted.mark ?? `${order.reference}/${wanted.number}`,
      mark: wanted.mark ?? letter,
      ...dimensionsOf(wanted),
      ...(window ? { quantity: 0, weight: window } : { quantity: wanted.quantity, maxQuantity }),
      period: request.lookAhead ? jobPeriod(wanted.period) : undefined,
      ...{ angles, rotate, class: wanted.class, value },
    });
  });

  const [parts, sets] = foldSets({ parts: lines, sources, sets: {} }, demand, kerf);
  const stacks = stacksOf(sources, request.stackBy ?? material.stackBy ?? defaultStackBy(demand));
  return {
    ...mitring,
    parts: parts.map((part) => withoutNulls({ ...part, stack: stacks.get(part.id) })),
    sources,
    sets,
  };
}
