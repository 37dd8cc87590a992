// A larger leftover is set aside on one sheet, and ruin and recreate finds room elsewhere for the pieces in its way.
import type { Random } from '../../engine/search/random.ts';
import { sum } from '../../model/size.ts';
import { boxSize, stackRun, stripDepth, stripRun, type Strip } from '../layout.ts';
import { leastMeasure, withLargestLeftovers } from '../leftovers.ts';
import type { Bin } from '../packing/packing.ts';
import { RuinAndRecreate } from '../packing/ruin-recreate.ts';
import { areaOf, type Extent, type Frame, type Panel } from '../panel.ts';

/** Insertions between two checks of the clock; about 2 ms. */
const BURST = 4000;

/** The penalty for a cut, in average pieces. It applies from the start, as such a tight packing cannot be tidied later. */
const CUT_PENALTY = 0.05;
/** The share of the work for a leftover that is a strip, which leaves the pieces most freedom. */
const STRIP_SHARE = 0.8;
/** Bursts after which a corner of another depth is tried. */
const CORNER_PATIENCE = 16;

/** A strip of its own, the end of a sheet that is one strip, or a corner of some depth between. */
const FORMS = ['strip', 'end', 'corner'] as const;
type Form = (typeof FORMS)[number];

interface Attempt {
  /** The share of the empty area that the leftover should gain. */
  ambition: number;
  failures: number;
  search?: RuinAndRecreate;
  /** The area that `search` sets aside, in the job's unit. */
  area: number;
}

/** The smallest allowed leftover of this form that is larger than `area`, with its kerf; undefined if there is none. */
function reserveOf(frame: Frame, form: Form, area: number, share: number): Extent | undefined {
  const { kerf, leftover: rules } = frame;
  const [run, depth] = [frame.run - kerf, frame.depth - kerf];
  const wanted = Math.max(area * (1 + 1e-9), rules!.leastArea) * 1e12;
  const shallowest = Math.max(rules!.least, wanted / run);
  const given =
    form === 'strip' ? run : form === 'end' ? depth : Math.floor(shallowest + share * (depth - shallowest));
  let other = Math.max(Math.ceil(wanted / given), given < rules!.leastLength ? rules!.leastLength : 0);
  if (other < given || form === 'strip') other = other > rules!.most ? Infinity : leastMeasure(rules!, other);
  const reserve = form === 'strip' ? { run, depth: other } : { run: other, depth: given };
  if (!(reserve.run <= run && reserve.depth <= depth) || Math.min(other, given) > rules!.most)
    return undefined;
  return { run: reserve.run + kerf, depth: reserve.depth + kerf };
}

/** The bin with the rectangle set aside, less the pieces that are in its way; their items go to `evicted`. */
function withReserve(bin: Bin, reserve: Extent, evicted: number[]): Bin {
  const { frame } = bin;
  const evict = (lost: Strip): void => void evicted.push(...lost.flat().map(({ item }) => item));
  const strips = bin.strips.toSorted((a, b) => stripRun(b) - stripRun(a));
  const room = frame.depth - reserve.depth;
  let last: Strip = [];
  while (sum(strips, stripDepth) > room) {
    evict(last);
    last = strips.pop()!;
  }
  const isStrip = reserve.run === frame.run;
  let end = frame.run - reserve.run;
  const stays = last.filter((stack) => stripDepth([stack]) <= reserve.depth && (end -= stackRun(stack)) >= 0);
  evict(last.filter((stack) => !stays.includes(stack)));
  return isStrip ? { ...bin, room, strips } : { ...bin, notch: reserve, strips: [stays, ...strips] };
}

/** Makes the largest leftover of some sheets larger. */
export class Squeeze {
  readonly #panel: Panel;
  readonly #random: Random;
  readonly #attempts = new Map<Form, Attempt>();
  #bins: readonly Bin[] = [];
  /** The sheet that gives the leftover, and the area that it has now. */
  #target = -1;
  #area = 0;
  #empty = 0;

  constructor(panel: Panel, bins: readonly Bin[], random: Random) {
    this.#panel = panel;
    this.#random = random;
    const forms = panel.fullStrip || (panel.stages === 2 && panel.exact) ? FORMS.slice(0, 1) : FORMS;
    for (const form of forms) this.#attempts.set(form, { ambition: 0.3, failures: 0, area: 0 });
    this.follow(bins);
  }

  /** Continues from this packing of the same pieces. Searches for an even larger leftover continue too. */
  follow(bins: readonly Bin[]): void {
    const panel = this.#panel;
    const empty = bins.map(({ frame, strips }) => areaOf(frame) - sum(strips.flat(2), areaOf));
    const largest = bins.map(({ frame, strips }) =>
      strips.length > 0 ? sum(withLargestLeftovers(panel, frame, strips, 1).layout.leftovers, boxSize) : 0,
    );
    const givers = [...bins.keys()].filter((at) => bins[at].frame.leftover && bins[at].strips.length > 0);
    this.#bins = bins;
    [this.#target = -1] = givers.sort((a, b) => largest[b] - largest[a] || empty[b] - empty[a]);
    this.#area = largest[this.#target];
    this.#empty = sum(empty, Number) / 1e12 - this.#area;
    for (const attempt of this.#attempts.values()) if (attempt.area <= this.#area) attempt.search = undefined;
  }

  /** Works for about `insertions` insertions. Returns a packing with a larger leftover as soon as it has one. */
  work(insertions: number): Bin[] | undefined {
    for (
      const burst = Math.min(BURST, insertions);
      insertions > 0 && this.#target >= 0;
      insertions -= burst
    ) {
      const form = this.#chooseForm();
      const attempt = this.#attempts.get(form)!;
      const search = (attempt.search ??= this.#begin(form, attempt));
      if (search?.packAll(burst)) {
        Object.assign(attempt, {
          ambition: Math.min(0.5, 2 * attempt.ambition + 0.01),
          failures: 0,
          search: undefined,
        });
        const { bins } = search;
        this.follow(bins);
        return bins;
      }
      attempt.failures++;
      const isStale = form === 'corner' && attempt.failures % CORNER_PATIENCE === 0;
      if (search && attempt.ambition === 0 && !isStale) continue;
      attempt.ambition = attempt.ambition < 0.01 ? 0 : attempt.ambition / 3;
      attempt.search = undefined;
    }
    return undefined;
  }

  #chooseForm(): Form {
    const lot = this.#random.next();
    return this.#attempts.size === 1 || lot < STRIP_SHARE
      ? 'strip'
      : lot < (1 + STRIP_SHARE) / 2
        ? 'end'
        : 'corner';
  }

  #begin(form: Form, attempt: Attempt): RuinAndRecreate | undefined {
    const bin = this.#bins[this.#target];
    const reserve = reserveOf(
      bin.frame,
      form,
      this.#area + attempt.ambition * this.#empty,
      this.#random.next(),
    );
    if (!reserve) return undefined;
    attempt.area = boxSize({ run: reserve.run - bin.frame.kerf, depth: reserve.depth - bin.frame.kerf });
    if (attempt.area > this.#area + this.#empty) return undefined;
    const evicted: number[] = [];
    const bins = this.#bins.with(this.#target, withReserve(bin, reserve, evicted));
    const search = new RuinAndRecreate(this.#panel, bins, evicted, this.#random);
    search.cutPenalty = CUT_PENALTY;
    return search;
  }
}
