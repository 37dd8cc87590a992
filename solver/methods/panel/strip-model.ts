// The strip model of Nascimento, Cherri and Oliveira. Theirs multiplies each pattern by its frequency; here every sheet
// has a pattern of its own, which makes the model linear. Numbers in brackets are those of their constraints.
import { keepLeftovers } from '../../engine/keep-leftovers.ts';
import type { Run } from '../../engine/pattern.ts';
import type { Measure, Problem } from '../../engine/problem.ts';
import type { Search } from '../../engine/search.ts';
import { evaluate } from '../../engine/solution.ts';
import { InputError } from '../../model/input-error.ts';
import { phrase } from '../../model/phrase.ts';
import { gcd, sum } from '../../model/size.ts';
import { firstPlan } from '../../panel/first-plan.ts';
import {
  patternOf,
  stackDepth,
  stackRun,
  stripDepth,
  stripRun,
  type PanelLayout,
  type Stack,
} from '../../panel/layout.ts';
import { areaOf, fits, panelOf, type Frame, type Panel } from '../../panel/panel.ts';
import { IntegerProgram, type Terms } from './integer-program.ts';
import { macroItems } from './macro-items.ts';

const MOST_VARIABLES = 150_000;

/** The variables of one sheet. */
interface ModelSheet {
  readonly frame: Frame;
  readonly isCut: number;
  /** Per strip, how many of each item and macro-item it holds. */
  readonly strips: readonly (readonly { stack: Stack; copies: number }[])[];
  readonly leftover?: { isMade: number; depth: number; sizePerDepth: number };
}

function refuseAsTooLarge(): never {
  throw new InputError(
    phrase(
      `The strip model of this job has more than ${MOST_VARIABLES} variables. Try it with macroItems = 0, or use the default method.`,
      `O modelo de faixas deste trabalho tem mais de ${MOST_VARIABLES} variáveis. Tente com macroItems = 0 ou use o método padrão.`,
    ),
  );
}

class StripModel {
  readonly program = new IntegerProgram();
  readonly sheets: ModelSheet[] = [];
  macroItemCount = 0;
  readonly #problem: Problem;
  readonly #panel: Panel;

  /** Only plans that cost `mostCost` at most need be in it. */
  constructor(problem: Problem, panel: Panel, withMacroItems: boolean, mostCost: number) {
    this.#problem = problem;
    this.#panel = panel;
    const { demand, supply, limits } = problem;
    panel.frames.forEach((frames, source) => {
      const first = this.sheets.length;
      for (const frame of frames) this.#addSheets(frame, this.#mostSheets(source, mostCost), withMacroItems);
      this.program.constrain(
        0,
        this.sheets.slice(first).map(({ isCut }) => [isCut, 1]),
        supply[source],
      ); // (9)
    });
    const placed = this.sheets.flatMap(({ strips }) => strips.flat());
    demand.forEach((wanted, item) => {
      const terms: Terms = placed.map(({ stack, copies }) => [
        copies,
        sum(stack, (shape) => +(shape.item === item)),
      ]);
      this.program.constrain(wanted, terms, wanted); // (8)
    });
    for (const limit of limits) this.program.constrain(-Infinity, this.total(limit), limit.most); // (10)
  }

  total({ perSource, perLeftover, perLeftoverSize }: Measure): Terms {
    return this.sheets.flatMap(({ frame, isCut, leftover }): Terms => {
      const ofStock = [isCut, perSource[frame.source]] as const;
      if (!leftover) return [ofStock];
      return [
        ofStock,
        [leftover.isMade, perLeftover],
        [leftover.depth, perLeftoverSize * leftover.sizePerDepth],
      ];
    });
  }

  /** Undefined if the solver's tolerance let a strip or a sheet overflow. */
  runsOf(values: ArrayLike<number>): Run<PanelLayout>[] | undefined {
    const runs: Run<PanelLayout>[] = [];
    for (const { frame, strips: variables } of this.sheets) {
      const strips = variables
        .map((strip) =>
          strip.flatMap(({ stack, copies }) => new Array<Stack>(Math.round(values[copies])).fill(stack)),
        )
        .filter((strip) => strip.length > 0);
      if (sum(strips, stripDepth) > frame.depth || strips.some((strip) => stripRun(strip) > frame.run))
        return undefined;
      if (strips.length > 0) runs.push({ pattern: patternOf(frame, strips), count: 1 });
    }
    return runs;
  }

  #mostSheets(source: number, mostCost: number): number {
    const { demand, supply, objective, sources } = this.#problem;
    const leastCost = (each: number): number =>
      objective.perSource[each] +
      (this.#panel.frames[each][0].leftover ? objective.perLeftoverSize * sources[each].size : 0);
    const affordable =
      leastCost(source) > 0 && sources.every((_, each) => leastCost(each) >= 0)
        ? mostCost / leastCost(source)
        : Infinity;
    return Math.min(
      supply[source],
      sum(demand, (wanted) => wanted),
      Math.floor(affordable + 1e-9),
    );
  }

  #addSheets(frame: Frame, count: number, withMacroItems: boolean): void {
    const { demand } = this.#problem;
    const shapes = frame.shapes.flat().filter((shape) => demand[shape.item] > 0 && fits(shape, frame));
    if (shapes.length === 0) return;
    const stacks: Stack[] = shapes.map((shape) => [shape]);
    for (const stack of withMacroItems ? macroItems(shapes, demand, this.#panel.exact) : []) {
      if (stacks.push(stack) > MOST_VARIABLES / 10) refuseAsTooLarge();
    }
    this.macroItemCount = Math.max(this.macroItemCount, stacks.length - shapes.length);
    for (let at = 0; at < count; at++) {
      const sheet = this.#sheet(frame, stacks);
      // Equal sheets are used in order.
      if (at > 0)
        this.program.constrain(
          0,
          [
            [this.sheets.at(-1)!.isCut, 1],
            [sheet.isCut, -1],
          ],
          1,
        );
      this.sheets.push(sheet);
    }
  }

  #sheet(frame: Frame, stacks: readonly Stack[]): ModelSheet {
    const { program } = this;
    const { demand } = this.#problem;
    const { kerf, exact, stages } = this.#panel;
    const [runUnit, depthUnit] = [gcd(stacks.map(stackRun)), gcd(stacks.map(stackDepth))];
    const depths = [...new Set(stacks.map(stackDepth))];
    const isCut = program.variable(1);
    const depthTerms: [number, number][] = [[isCut, -frame.depth / depthUnit]];
    const strips = [];
    let stripBefore: Terms | undefined;
    for (let count = this.#mostStrips(frame, stacks); count > 0; count--) {
      if (program.size.variables > MOST_VARIABLES) refuseAsTooLarge();
      const hasDepth = depths.map(() => program.variable(1));
      const opened = (factor: number, suits: (depth: number) => boolean = () => true): Terms =>
        hasDepth.filter((_, at) => suits(depths[at])).map((variable) => [variable, factor]);
      program.constrain(-1, [...opened(1), [isCut, -1]], 0); // (2)
      const strip = stacks.map((stack) => {
        const most = Math.min(
          Math.floor(frame.run / stackRun(stack)),
          ...stack.map(({ item }) => demand[item]),
        );
        const copies = program.variable(most);
        const suits = (depth: number): boolean =>
          exact && stages === 2 ? depth === stackDepth(stack) : depth >= stackDepth(stack);
        program.constrain(-Infinity, [[copies, 1], ...opened(-most, suits)], 0); // (6), (7)
        return { stack, copies };
      });
      const runs: Terms = strip.map(({ stack, copies }) => [copies, stackRun(stack) / runUnit]);
      program.constrain(-Infinity, [...runs, ...opened(-Math.floor(frame.run / runUnit))], 0); // (5)
      const depth = hasDepth.map((variable, at): [number, number] => [variable, depths[at] / depthUnit]);
      // The strips of a sheet stand deepest first, and a sheet that is cut holds a part.
      if (stripBefore)
        program.constrain(
          0,
          [...stripBefore, ...depth.map(([variable, size]) => [variable, -size] as const)],
          Infinity,
        );
      else program.constrain(0, [...strip.map(({ copies }) => [copies, 1] as const), [isCut, -1]], Infinity);
      stripBefore = depth;
      depthTerms.push(...depth);
      strips.push(strip);
    }

    let leftover: ModelSheet['leftover'];
    if (frame.leftover) {
      const [least, most] = [frame.leftover.least / depthUnit, frame.leftover.most / depthUnit];
      const [isMade, depth] = [program.variable(1), program.variable(most, false)];
      program.constrain(
        0,
        [
          [depth, 1],
          [isMade, -least],
        ],
        Infinity,
      ); // (11)
      program.constrain(
        -Infinity,
        [
          [depth, 1],
          [isMade, -most],
        ],
        0,
      ); // (12)
      depthTerms.push([depth, 1], [isMade, kerf / depthUnit]);
      leftover = { isMade, depth, sizePerDepth: ((frame.run - kerf) * depthUnit) / 1e12 };
    }
    program.constrain(-Infinity, depthTerms, 0); // (3), (4)
    return { frame, isCut, strips, leftover };
  }

  /** How many strips fit when each holds one of the shallowest pieces. */
  #mostStrips(frame: Frame, stacks: readonly Stack[]): number {
    const pieces = stacks.filter((stack) => stack.length === 1).map(([shape]) => shape);
    let [room, strips] = [frame.depth, 0];
    for (const { item, depth } of pieces.sort((a, b) => a.depth - b.depth)) {
      const count = Math.min(this.#problem.demand[item], Math.floor(room / depth));
      room -= count * depth;
      strips += count;
    }
    return strips;
  }
}

/** Solves the model for the least cost and then, as the paper does, for the most leftover area at that cost. */
export function solveStripModel(search: Search<PanelLayout>, wantsMacroItems: boolean): void {
  const { problem, geometry, clock, statistics } = search;
  const { objective, sources } = problem;
  const panel = panelOf(problem);
  // A plain plan limits the number of sheets, and stands in if the model has found none when the time is up.
  const plain = keepLeftovers(problem, geometry, firstPlan(problem, { ...panel, stages: 2 }));
  const plainPlan = evaluate(problem, plain);
  const mostCost = plainPlan?.shortfall === 0 ? plainPlan.objective - objective.constant : Infinity;
  const model = new StripModel(problem, panel, wantsMacroItems && panel.stages === 3, mostCost);
  Object.assign(statistics, model.program.size, { macroItems: model.macroItemCount });
  const offer = (values: ArrayLike<number> | undefined): void => {
    const runs = values && model.runsOf(values);
    if (runs) search.offer(keepLeftovers(problem, geometry, runs));
  };

  const scale = Math.max(...objective.perSource) / 1000 || 1;
  const cost: Terms = model.total(objective).map(([variable, amount]) => [variable, amount / scale]);
  const cheapest = model.program.minimise(cost, clock);
  offer(cheapest.values);
  statistics.solved = +cheapest.isOptimal;
  // With three stages the rules allow strips deeper than any part, which the model leaves out.
  if (panel.stages === 2) search.raiseBound(objective.constant + scale * cheapest.bound);
  if (search.incumbent === Infinity) return void search.offer(plain);
  if (!cheapest.isOptimal || !problem.job.leftovers) return;

  const largest = Math.max(...panel.frames.map(([frame]) => areaOf(frame))) / 1e15;
  const waste = {
    perSource: sources.map(({ size }) => size / largest),
    perLeftover: 0,
    perLeftoverSize: -1 / largest,
    perSurcharge: 0,
  };
  model.program.constrain(-Infinity, cost, cheapest.bound + 1e-6);
  const tied = model.program.minimise(model.total(waste), clock);
  offer(tied.values);
  statistics.solved = +tied.isOptimal;
}
