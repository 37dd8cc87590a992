// The strip model of Nascimento, Cherri and Oliveira. Theirs multiplies each pattern by its frequency; here every sheet
// has a pattern of its own, which makes the model linear. Numbers in brackets are those of their constraints.
import type { Run } from '../../engine/problem/pattern.ts';
import type { Measure, Problem } from '../../engine/problem/problem.ts';
import { InputError } from '../../model/input-error.ts';
import { phrase } from '../../model/phrase.ts';
import { gcd, sum } from '../../model/size.ts';
import {
  patternOf,
  stackDepth,
  stackRun,
  stripDepth,
  stripRun,
  type PanelLayout,
  type Stack,
} from '../../panel/layout.ts';
import { fits, type Frame, type Panel } from '../../panel/panel.ts';
import { IntegerProgram, terms, type Term } from '../../lp/integer-program.ts';
import { macroItems } from './macro-items.ts';

const MOST_VARIABLES = 150_000;

/** The variables of one strip: how many of each item and macro-item it holds, and which depth it has. */
interface ModelStrip {
  readonly contents: readonly { stack: Stack; copies: number }[];
  readonly depths: readonly { depth: number; isChosen: number }[];
}

interface ModelSheet {
  readonly frame: Frame;
  readonly isCut: number;
  readonly strips: readonly ModelStrip[];
  readonly leftover?: { isMade: number; depth: number; sizePerDepth: number };
}

function refuseAsTooLarge(): never {
  throw new InputError(
    phrase(
      'The strip model of this job has more than {limit} variables. Try it with macroItems = 0, or use the default method.',
      { limit: MOST_VARIABLES },
    ),
  );
}

export class StripModel {
  readonly program = new IntegerProgram();
  /** The unit of the program's objective. */
  readonly costUnit: number;
  macroItemCount = 0;
  readonly #problem: Problem;
  readonly #panel: Panel;
  readonly #sheets: ModelSheet[] = [];

  /** `sheetCounts` says how many sheets of each source the model may use. */
  constructor(problem: Problem, panel: Panel, withMacroItems: boolean, sheetCounts: readonly number[]) {
    const { program } = this;
    this.#problem = problem;
    this.#panel = panel;
    this.costUnit = Math.max(...problem.objective.perSource) / 1000 || 1;
    panel.frames.forEach((frames, source) => {
      const first = this.#sheets.length;
      for (const frame of frames) this.#addSheets(frame, sheetCounts[source], withMacroItems);
      program.atMost(terms(this.#sheets.slice(first).map(({ isCut }) => isCut)), sheetCounts[source]); // (9)
    });
    const placed = this.#sheets.flatMap(({ strips }) => strips.flatMap(({ contents }) => contents));
    problem.demand.forEach((wanted, item) => {
      const made = placed.map(({ stack, copies }): Term => [
        copies,
        sum(stack, (shape) => +(shape.item === item)),
      ]);
      program.between(made, wanted, wanted); // (8)
    });
    for (const limit of problem.limits) program.atMost(this.#total(limit), limit.most); // (10)
  }

  /** Undefined if the solver's tolerance let a strip or a sheet overflow. */
  runsOf(values: readonly number[]): Run<PanelLayout>[] | undefined {
    const runs: Run<PanelLayout>[] = [];
    for (const sheet of this.#sheets) {
      const { frame } = sheet;
      const strips = sheet.strips
        .map(({ contents }) =>
          contents.flatMap(({ stack, copies }) => new Array<Stack>(Math.abs(values[copies])).fill(stack)),
        )
        .filter((strip) => strip.length > 0);
      if (sum(strips, stripDepth) > frame.depth || strips.some((strip) => stripRun(strip) > frame.run))
        return undefined;
      if (strips.length > 0) runs.push({ pattern: patternOf(frame, strips), count: 1 });
    }
    return runs;
  }

  #total({ perSource, perLeftover, perLeftoverSize }: Measure): Term[] {
    return this.#sheets.flatMap(({ frame, isCut, leftover }): Term[] => {
      const ofStock: Term = [isCut, perSource[frame.source]];
      if (!leftover) return [ofStock];
      return [
        ofStock,
        [leftover.isMade, perLeftover],
        [leftover.depth, perLeftoverSize * leftover.sizePerDepth],
      ];
    });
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
        this.program.atMost(
          [
            [sheet.isCut, 1],
            [this.#sheets.at(-1)!.isCut, -1],
          ],
          0,
        );
      this.#sheets.push(sheet);
    }
  }

  #sheet(frame: Frame, stacks: readonly Stack[]): ModelSheet {
    const { program, costUnit } = this;
    const { objective } = this.#problem;
    const { kerf } = this.#panel;
    const range = frame.leftover;
    const unit = gcd([frame.depth, kerf, range?.least ?? 0, range?.most ?? 0, ...stacks.map(stackDepth)]);
    const depthOf = ({ depths }: ModelStrip, sign: number): Term[] =>
      depths.map(({ depth, isChosen }) => [isChosen, (sign * depth) / unit]);

    const isCut = program.variable(1, objective.perSource[frame.source] / costUnit);
    const strips = Array.from({ length: this.#mostStrips(frame, stacks) }, () =>
      this.#strip(frame, stacks, isCut),
    );
    // A sheet that is cut holds a part, and its strips stand deepest first.
    program.atMost(
      [
        [isCut, 1],
        ...terms(
          strips[0].contents.map(({ copies }) => copies),
          -1,
        ),
      ],
      0,
    );
    strips
      .slice(1)
      .forEach((strip, at) => program.atMost([...depthOf(strip, 1), ...depthOf(strips[at], -1)], 0));
    const overflow: Term[] = [[isCut, -frame.depth / unit], ...strips.flatMap((strip) => depthOf(strip, 1))];
    if (!range) {
      program.atMost(overflow, 0); // (4)
      return { frame, isCut, strips };
    }
    const sizePerDepth = ((frame.run - kerf) * unit) / 1e12;
    const isMade = program.variable(1, objective.perLeftover / costUnit);
    const depth = program.variable(range.most / unit, (objective.perLeftoverSize * sizePerDepth) / costUnit);
    program.atMost([...overflow, [depth, 1], [isMade, kerf / unit]], 0); // (3)
    program.atMost(
      [
        [isMade, range.least / unit],
        [depth, -1],
      ],
      0,
    ); // (11)
    program.atMost(
      [
        [depth, 1],
        [isMade, -range.most / unit],
      ],
      0,
    ); // (12)
    return { frame, isCut, strips, leftover: { isMade, depth, sizePerDepth } };
  }

  #strip(frame: Frame, stacks: readonly Stack[], isCut: number): ModelStrip {
    const { program } = this;
    const { demand } = this.#problem;
    const sameDepthOnly = this.#panel.exact && this.#panel.stages === 2;
    if (program.size.variables > MOST_VARIABLES) refuseAsTooLarge();
    const depths = [...new Set(stacks.map(stackDepth))].map((depth) => ({
      depth,
      isChosen: program.variable(),
    }));
    const chosen = (among: typeof depths, factor: number): Term[] =>
      among.map(({ isChosen }) => [isChosen, factor]);
    program.atMost([...chosen(depths, 1), [isCut, -1]], 0); // (2)
    const contents = stacks.map((stack) => {
      const most = Math.min(
        Math.floor(frame.run / stackRun(stack)),
        ...stack.map(({ item }) => demand[item]),
      );
      const [copies, own] = [program.variable(most), stackDepth(stack)];
      const suitable = depths.filter(({ depth }) => (sameDepthOnly ? depth === own : depth >= own));
      program.atMost([[copies, 1], ...chosen(suitable, -most)], 0); // (6), (7)
      return { stack, copies };
    });
    const unit = gcd(stacks.map(stackRun));
    const runs = contents.map(({ stack, copies }): Term => [copies, stackRun(stack) / unit]);
    program.atMost([...runs, ...chosen(depths, -Math.floor(frame.run / unit))], 0); // (5)
    return { contents, depths };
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
