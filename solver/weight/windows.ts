// Rules out candidates by the orders' weight windows. An order takes a whole number of strips from each of a few coils, so
// only a few totals fit its window. Strips that are in none of them are ruled out, and the smallest total is a lower bound.
import { TRAITS, type SlitCandidate, type SlitCandidates } from './slit-candidates.ts';

/** A coil of the tree, and its candidate patterns. */
export interface ListedCoil {
  readonly source: number;
  readonly candidates: readonly SlitCandidate[];
}

/** Per coil, the indexes of the candidates that are still allowed. */
export type Choices = readonly Int32Array[];

/** Some strips of one order from one coil, whole or part-way, with their smallest and largest total. */
interface Option {
  readonly key: number;
  readonly least: number;
  readonly most: number;
}

const STEPS = 600;
const ERROR = 1e-8;
/** Keys for more strips than this are shared. */
const MOST_STRIPS = 31;
const KEYS = 2 * (MOST_STRIPS + 1);

const keyOf = ({ traits }: SlitCandidate, at: number): number =>
  2 * Math.min(MOST_STRIPS, traits[TRAITS.firstItem + at]) + traits[TRAITS.partRun];

export class Windows {
  readonly #candidates: SlitCandidates;
  readonly #coils: readonly ListedCoil[];
  /** By coil, order and key. */
  readonly #least: Float64Array;
  readonly #most: Float64Array;
  readonly #isUsable: Uint8Array;
  /** The coils that have an option which is not usable. */
  readonly #loses = new Set<number>();

  constructor(candidates: SlitCandidates, coils: readonly ListedCoil[]) {
    const size = coils.length * candidates.items.length * KEYS;
    this.#candidates = candidates;
    this.#coils = coils;
    [this.#least, this.#most, this.#isUsable] = [
      new Float64Array(size),
      new Float64Array(size),
      new Uint8Array(size),
    ];
  }

  /** The choices that are left, and per order its smallest possible total; undefined if some order cannot be met. */
  narrow(choices: Choices): { choices: Choices; floors: number[] } | undefined {
    const orders = this.#candidates.items.length;
    this.#least.fill(Infinity);
    this.#most.fill(-Infinity);
    this.#isUsable.fill(0);
    this.#loses.clear();
    choices.forEach((open, coil) => this.#survey(coil, open));
    const floors: number[] = [];
    for (let at = 0; at < orders; at++)
      if (floors[floors.push(this.#leastTotal(at)) - 1] === Infinity) return undefined;
    const narrowed = choices.map((open, coil) =>
      !this.#loses.has(coil)
        ? open
        : open.filter((index) => {
            const candidate = this.#coils[coil].candidates[index];
            for (let at = 0; at < orders; at++)
              if (!this.#isUsable[(coil * orders + at) * KEYS + keyOf(candidate, at)]) return false;
            return true;
          }),
    );
    return narrowed.some((open) => open.length === 0) ? undefined : { choices: narrowed, floors };
  }

  #survey(coil: number, open: Int32Array): void {
    const orders = this.#candidates.items.length;
    const { source, candidates } = this.#coils[coil];
    const perKg = this.#candidates.densityPerKg(source);
    for (const index of open) {
      const candidate = candidates[index];
      const lightest = perKg * candidate.runs[0];
      const heaviest = perKg * candidate.runs[candidate.runs.length - 1];
      for (let at = 0; at < orders; at++) {
        const copies = candidate.traits[TRAITS.firstItem + at];
        const place = (coil * orders + at) * KEYS + keyOf(candidate, at);
        this.#least[place] = Math.min(this.#least[place], copies * this.#candidates.stripShare(at, lightest));
        this.#most[place] = Math.max(this.#most[place], copies * this.#candidates.stripShare(at, heaviest));
      }
    }
  }

  /** Marks the options that are in some total within the window. If those are too many to go through, it marks all. */
  #leastTotal(at: number): number {
    const need = this.#candidates.leasts[at];
    const options = this.#coils.map((_, coil) => {
      const own: Option[] = [];
      const first = (coil * this.#candidates.items.length + at) * KEYS;
      for (let key = first; key < first + KEYS; key++)
        if (this.#most[key] >= 0) own.push({ key, least: this.#least[key], most: this.#most[key] });
      return own;
    });
    const [leastAfter, mostAfter] = [
      new Float64Array(options.length + 1),
      new Float64Array(options.length + 1),
    ];
    for (let coil = options.length - 1; coil >= 0; coil--) {
      leastAfter[coil] = leastAfter[coil + 1] + Math.min(...options[coil].map(({ least }) => least));
      mostAfter[coil] = mostAfter[coil + 1] + Math.max(...options[coil].map(({ most }) => most));
    }
    let [floor, steps] = [Infinity, STEPS];
    const visit = (coil: number, least: number, most: number): boolean => {
      if (least + leastAfter[coil] > 1 + ERROR || most + mostAfter[coil] < need - ERROR) return false;
      if (coil === options.length) floor = Math.min(floor, Math.max(need, least));
      if (coil === options.length || (options[coil].length > 1 && --steps < 0)) return true;
      let isMet = false;
      for (const option of options[coil]) {
        if (steps < 0 || !visit(coil + 1, least + option.least, most + option.most)) continue;
        this.#isUsable[option.key] = 1;
        isMet = true;
      }
      return isMet;
    };
    visit(0, 0, 0);
    options.forEach((own, coil) => {
      for (const { key } of own) {
        if (steps < 0) this.#isUsable[key] = 1;
        else if (!this.#isUsable[key]) this.#loses.add(coil);
      }
    });
    return steps < 0 ? need : floor > 1 && floor < Infinity ? 1 : floor;
  }
}
