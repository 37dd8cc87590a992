import { namedParts, type Layout } from '../../solver/describe/index.ts';
import { stackOf } from '../../solver/model/rules.ts';
import { stackChart } from '../../solver/stacks/chart.ts';
import { partColour } from '../diagrams/colour.ts';
import { orderName, type Cutting } from '../plans/cutting.ts';

/** An open stack while one pattern is cut. */
interface StackCell {
  /** Its pallet place, from 0. */
  place: number;
  name: string;
  colour: string;
  opens: boolean;
  closes: boolean;
  fed: boolean;
  /** The name is repeated down a long stack, so that it is always in view. */
  titled: boolean;
}

export interface StackRow {
  layout: Layout;
  open: number;
  cells: StackCell[];
  startsPeriod: boolean;
}

const TITLE_EVERY = 12;

export const moved = (order: readonly number[], from: number, to: number): number[] =>
  order.toSpliced(from, 1).toSpliced(to, 0, order[from]);

/** The open stacks at each pattern, when the patterns are cut in `order`. A stack has its first part's colour. */
export function stackRows(
  { job, layouts, parts: sources, stackBy }: Pick<Cutting, 'job' | 'layouts' | 'parts' | 'stackBy'>,
  order: readonly number[],
): StackRow[] {
  const partsOf = Map.groupBy(namedParts(job).values(), ({ part }) => stackOf(part));
  const ordered = order.map((index) => layouts[index]);
  return [...Map.groupBy(ordered, (layout) => layout.period).values()].flatMap((period, periodsBefore) => {
    const { stacks, steps } = stackChart(period.map(({ parts }) => parts.map(({ part }) => stackOf(part))));
    const rows = period.map((layout, step): StackRow => {
      return { layout, open: steps[step].open, cells: [], startsPeriod: periodsBefore > 0 && step === 0 };
    });
    for (const { stack, first, last, fedAt, place } of stacks) {
      const [{ part, name, mark, partIndex }] = partsOf.get(stack)!;
      const { assembly, customer } = sources[part.id] ?? {};
      const isAssembly = stackBy === 'assembly' && assembly !== undefined;
      const [look, fed] = [
        {
          place,
          name:
            part.stack === undefined
              ? [...new Set([mark, name])].join(' ')
              : isAssembly
                ? part.stack
                : orderName({ reference: part.stack, customer }),
          colour: partColour(partIndex),
        },
        new Set(fedAt),
      ];
      for (let step = first; step <= last; step++)
        rows[step].cells.push({
          ...look,
          opens: step === first,
          closes: step === last,
          fed: fed.has(step),
          titled: (step - first) % TITLE_EVERY === 0,
        });
    }
    return rows;
  });
}
