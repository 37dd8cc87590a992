// Explains why a strip cannot be cut, using the sizes that the planner entered.
import type { Problem } from '../engine/problem/problem.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import { fromExact, toExact } from '../model/size.ts';
import { edgeLoss, type Coils, type StripClass } from './coils.ts';
import type { CoilPricer } from './pricer.ts';

function widestCoil({ bars }: Coils): { usable: number; name: Phrase } {
  const usable = bars.reduce((most, bar) => Math.max(most, bar.usable), 0);
  const width = numeral(fromExact(usable));
  return {
    usable,
    name: phrase('the widest coil, {width} after trim', { width }),
  };
}

function classMisfit(coils: Coils, { rule }: StripClass, width: number): Phrase {
  const { id, minWidth = 0, maxWidth = Infinity, loss = 0 } = rule;
  const [size, least, most, lost] = [width, minWidth, maxWidth, loss].map(numeral);
  const coil = widestCoil(coils);
  const needed = toExact(width) + 2 * edgeLoss(rule);
  const strip = loss > 0 ? phrase('{size} with an edge loss of {lost}', { size, lost }) : size;
  if (minWidth > maxWidth)
    return phrase('class "{id}" has a least width of {least}, above its greatest, {most}', {
      id,
      least,
      most,
    });
  if (toExact(minWidth) > coil.usable)
    return phrase('class "{id}" has a least width of {least}, more than {name}', {
      id,
      least,
      name: coil.name,
    });
  if (needed > toExact(maxWidth))
    return phrase('{strip} is wider than the widest compartment of class "{id}", {most}', {
      strip,
      id,
      most,
    });
  if (needed > coil.usable) return phrase('{strip} is wider than {name}', { strip, name: coil.name });
  return phrase('class "{id}" may not be padded, and half of its edge loss has more than six decimals', {
    id,
  });
}

function tooNarrow({ rule }: StripClass): Phrase {
  return phrase(
    'class "{id}" may not be padded, and no strips are left that make a compartment of at least {least} with it',
    { id: rule.id, least: numeral(rule.minWidth ?? 0) },
  );
}

/** False only if it is proven that no strips on order make a compartment with this one. */
function canFillCompartment({ demand }: Problem, coils: Coils, pricer: CoilPricer, item: number): boolean {
  const group = coils.classOf[item]!;
  const { sizes, capacities } = coils;
  const isAllowed = (content: number): boolean =>
    content >= group.leastContent && content <= group.mostContent;
  for (const other of group.items) {
    const copies = Math.ceil((group.leastContent - sizes[item]) / sizes[other]);
    const onOrder = demand[other] - (other === item ? 1 : 0);
    if (copies <= onOrder && copies < group.maxStrips && isAllowed(sizes[item] + copies * sizes[other]))
      return true;
  }
  const profit = new Float64Array(demand.length).fill(1, item, item + 1);
  const limit = Int32Array.from(demand, (wanted, other) => (coils.classOf[other] === group ? wanted : 0));
  const targets = [{ source: capacities.indexOf(capacities.reduce((a, b) => Math.max(a, b))), floor: 0.5 }];
  return (
    pricer.price({ profit, limit, surchargeFactor: 0, targets, wanted: 1, effort: 'quick' }).upperBounds[0] >
    0.5
  );
}

export function misfitOf(
  problem: Problem,
  coils: Coils,
  pricer: CoilPricer,
  item: number,
): Phrase | undefined {
  const [group, itemSize, width] = [coils.classOf[item], coils.sizes[item], problem.itemSizes[item]];
  if (coils.bars.length === 0) return phrase('there is no stock');
  if (!group) {
    if (coils.capacities.some((capacity) => capacity >= itemSize)) return undefined;
    const [size, { name }] = [numeral(width), widestCoil(coils)];
    return phrase('{size} is wider than {name}', { size, name });
  }
  if (itemSize > group.mostContent) return classMisfit(coils, group, width);
  // Under `value` no strip has to be cut, so there is no need to look for strips to share its compartment.
  const isTooNarrow =
    coils.needsOtherStrips(item) &&
    !problem.objective.values &&
    !canFillCompartment(problem, coils, pricer, item);
  return isTooNarrow ? tooNarrow(group) : undefined;
}

/** Explains why a strip that fits is unplanned although stock is unlimited; undefined if stock is limited. */
export function strandedBy({ supply }: Problem, coils: Coils, item: number): Phrase | undefined {
  const group = coils.classOf[item];
  const isUnlimited = supply.some(
    (left, source) => left === Infinity && coils.capacities[source] >= coils.sizeOf([item]),
  );
  return group && isUnlimited && coils.needsOtherStrips(item) ? tooNarrow(group) : undefined;
}
