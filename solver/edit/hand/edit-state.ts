// State for manual layout editing: the movable pieces and the free places.
import { layOut, type Layout } from '../../describe/layout.ts';
import { amountsCut } from '../../model/figures.ts';
import type { Job, Part, Stock } from '../../model/job.ts';
import { phrase } from '../../model/phrase.ts';
import { stripWeight } from '../../model/rules.ts';
import { sum } from '../../model/size.ts';
import { patternAt, refusal, type Draft } from '../draft.ts';
import { editablePatternOf, crosswise, uncutPattern, type EditablePattern } from './editable-pattern.ts';
import { replaced, withPiece, type OrientedPart, type Slot, type Tree } from './tree.ts';

export interface PieceAt {
  pattern: number;
  piece: number;
}

/** A piece of a pattern, or a copy of a part that is not yet cut: one from the tray, or an over. */
export type Origin = PieceAt | { part: string };

/** A pattern of the plan, or a piece of stock that the plan leaves whole. */
export type Destination = { pattern: number } | { stock: string };

/** `crosswise` changes the direction of the sheet's first cuts, and counts the strips in that direction. */
export interface PatternSlot extends Slot {
  crosswise?: boolean;
}

/** The tolerance for comparing weights, in kg. */
export const WEIGHING_SLACK = 1e-4;

export const nameOf = ({ name, id }: Part): string => name ?? id;

export class EditState {
  readonly draft: Draft;
  readonly job: Job;
  readonly layouts: readonly Layout[];
  readonly #cut: Map<string, number>;
  readonly #editables: EditablePattern[] = [];
  /** The patterns, by the id of the stock or leftover that they are cut from. */
  readonly #used: Map<string, Layout[]>;

  constructor(draft: Draft) {
    this.draft = draft;
    this.job = draft.job;
    this.layouts = layOut(draft.job, draft.plan.patterns);
    this.#cut = amountsCut(draft.job, draft.plan.patterns);
    this.#used = Map.groupBy(this.layouts, ({ stock }) => stock.id);
  }

  editable(pattern: number): EditablePattern {
    return (this.#editables[pattern] ??= editablePatternOf(
      this.job,
      patternAt(this.draft, pattern),
      this.layouts[pattern],
    ));
  }

  /** Undefined if there is no such stock, or the sheet cannot be cut the other way. */
  editableAt(to: Destination, isCrosswise = false): EditablePattern | undefined {
    if ('pattern' in to)
      return isCrosswise
        ? crosswise(this.job, patternAt(this.draft, to.pattern), this.layouts[to.pattern])
        : this.editable(to.pattern);
    const stock = this.job.stock.find(({ id }) => id === to.stock);
    return stock && uncutPattern(this.job, stock);
  }

  held(from: Origin): OrientedPart {
    if ('part' in from) {
      const part = this.job.parts.find(({ id }) => id === from.part);
      if (part) return { part, way: 0 };
      throw refusal(phrase('It has no part {id}.', { id: from.part }));
    }
    const held = this.editable(from.pattern)
      .tree.flat(2)
      .find(({ index }) => index === from.piece);
    if (held) return held;
    throw refusal(phrase('Pattern {pattern} has no such piece.', { pattern: from.pattern + 1 }));
  }

  /** The period of a new pattern for this piece. */
  periodFor(from: Origin): number {
    return 'part' in from ? (this.held(from).part.period ?? 1) : this.layouts[from.pattern].period;
  }

  /** The stock that still has an unused piece available in the period. */
  spareStock(period: number): Stock[] {
    return this.job.stock.filter(
      ({ id, quantity = Infinity, period: arrival = 1 }) =>
        !this.draft.ruledOut.includes(id) &&
        arrival <= period &&
        sum(this.#used.get(id) ?? [], ({ count }) => count) < quantity,
    );
  }

  /** Whether a later period cuts one of the pattern's leftovers, so that it must stay as it is. */
  isCutAgainLater(pattern: number): boolean {
    return this.layouts[pattern].leftovers.some(({ id }) => this.#used.has(id));
  }

  /** How much one piece cut there adds to the part's amount: 1, or its weight in kg. */
  #amountAt(part: Part, at: Destination): number {
    if (!part.weight) return 1;
    if ('stock' in at)
      return stripWeight(
        this.job.stock.find(({ id }) => id === at.stock)!,
        part.width!,
      );
    const { stock, run } = this.draft.plan.patterns[at.pattern];
    return stripWeight(this.#coil(stock), part.width!, run);
  }

  /** A leftover of an earlier period has its share of the weight of the coil that it was slit from. */
  #coil(id: string): Stock {
    const stock = this.job.stock.find((other) => other.id === id);
    if (stock) return stock;
    const maker = this.draft.plan.patterns.find(({ leftovers }) =>
      leftovers?.some((made) => made.id === id),
    )!;
    const { width } = maker.leftovers!.find((made) => made.id === id)!;
    return { id, width, weight: stripWeight(this.#coil(maker.stock), width!, maker.run) };
  }

  /** Whether the part's period and ordered amount allow a piece to move from one place to the other. */
  allows(part: Part, from: Origin, to: Destination): boolean {
    const due = part.period ?? 1;
    const period = 'pattern' in to ? this.layouts[to.pattern].period : this.periodFor(from);
    if (period > due || period < due - (this.job.horizon?.early ?? 0)) return false;
    const [least, most] = part.weight ?? [0, part.maxQuantity ?? part.quantity];
    const before = this.#cut.get(part.id)!;
    const after = before + this.#amountAt(part, to) - ('part' in from ? 0 : this.#amountAt(part, from));
    return after <= most + WEIGHING_SLACK && after >= Math.min(least, before) - WEIGHING_SLACK;
  }
}

/** The pattern's tree with a piece in the slot, and without its own piece `lifted`; undefined if that does not fit. */
export function filled(
  { rules, tree }: EditablePattern,
  slot: Slot,
  { part, way }: OrientedPart,
  lifted?: number,
): Tree | undefined {
  const fuller = way < rules.orientationCount(part) ? withPiece(tree, slot, { part, way }) : undefined;
  const result = fuller && lifted !== undefined ? replaced(fuller, lifted) : fuller;
  return result && rules.fits(result) ? result : undefined;
}

/** Every allowed orientation of the piece, starting with the current one. */
export function orientationsOf({ rules }: EditablePattern, { part, way }: OrientedPart): OrientedPart[] {
  const count = rules.orientationCount(part);
  return Array.from({ length: count }, (_, turns) => ({ part, way: (way + turns) % count }));
}
