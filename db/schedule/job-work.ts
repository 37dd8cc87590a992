// The work that plans give to machines: released jobs, drafts, and what was cut today.
import { patternSeconds } from '../../solver/describe/machine-time.ts';
import { sum } from '../../solver/model/size.ts';
import { coilsBoughtFor } from '../plans/posting/sources.ts';
import { fingerprintOf } from '../plans/jobs/demand.ts';
import { getJobRecord, unfolded } from '../plans/records.ts';
import { extentOf, inMillimetres } from '../sizes.ts';
import type { Store } from '../store.ts';
import type { LinePart } from '../types/orders.ts';
import type { ShopState } from './shop-state.ts';
import { earliestDue, type Run, type Work } from './work.ts';

const DRAFTS_CONSIDERED = 20;
const OUTLINES_KEPT = 2000;

/** What the schedule needs of a stored job. */
interface Outline extends Pick<Work, 'machine' | 'knownLots'> {
  plan: number;
  material: number;
  isComplete: boolean;
  /** For each order line, the amount that the job was asked to cut. See `amountOf`. */
  amounts: Map<number, number>;
  patterns: { count: number; period: number; seconds: number; stock?: number; lines: number[] }[];
}

const amountOf = (part: Pick<LinePart, 'length' | 'width' | 'quantity' | 'window'>): number =>
  extentOf(part) * (part.window?.[0] ?? part.quantity);

function makeOutline({ store, machines, materials }: ShopState, id: number): Outline {
  const record = getJobRecord(store, id);
  const { basis } = record;
  const { job, patterns } = unfolded(record);
  const material = materials.get(basis.material.id) ?? basis.material;
  // Its own machine may have been deleted since.
  const machine = machines.get(basis.machine?.id ?? 0) ?? machines.get(material.machine ?? 0);
  const seconds = patternSeconds({ job, material, stock: basis.stock }, patterns, machine);
  const amounts = new Map<number, number>();
  for (const part of job.parts.filter((known) => basis.parts[known.id])) {
    const { line } = basis.parts[part.id];
    const amount = amountOf({
      ...inMillimetres(part, job.unit),
      quantity: part.quantity,
      window: part.weight,
    });
    amounts.set(line, (amounts.get(line) ?? 0) + amount);
  }
  return {
    plan: record.planId,
    material: material.id,
    machine: machine?.id ?? null,
    knownLots: basis.terms?.knownLots,
    isComplete: patterns.length > 0 && record.plan?.status !== 'partial',
    amounts,
    patterns: patterns.map(({ count, period = 1, stock, pieces }, at) => ({
      count,
      period,
      seconds: seconds[at],
      stock: basis.stock[stock]?.stock,
      lines: [...new Set(pieces.flatMap(({ part }) => basis.parts[part]?.line ?? []))],
    })),
  };
}

/** Calculating every cut of a plan takes milliseconds, so outlines are cached by a fingerprint of their inputs. */
const keptOutlines = new WeakMap<Store, Map<string, Outline>>();

function outlineReader(shop: ShopState): (job: number) => Outline {
  const { store, machines, materials } = shop;
  const before = keptOutlines.get(store);
  const kept = before && before.size < OUTLINES_KEPT ? before : new Map<string, Outline>();
  keptOutlines.set(store, kept);
  const catalogue = fingerprintOf([...machines.values(), ...materials.values()]);
  return (job) => {
    const key = fingerprintOf([catalogue, job, store.column('SELECT plan FROM plan_jobs WHERE id = ?', job)]);
    if (!kept.has(key)) kept.set(key, makeOutline(shop, job));
    return kept.get(key)!;
  };
}

/** Assigns arrived coils to runs. They are numbered pieces, so the level of their stock size does not count them. */
function takeArrivedCoils({ store, sizes }: ShopState, job: number, runs: Run[], taken: Set<string>): Run[] {
  const record = getJobRecord(store, job);
  for (const { stock } of record.plan!.patterns) taken.add(record.basis.stock[stock]?.leftover ?? '');
  return runs.flatMap((run) => {
    const size = sizes.get(run.stock ?? 0);
    const come = size ? coilsBoughtFor(store, record, size).filter((code) => !taken.has(code)) : [];
    const pieces = Math.min(run.pieces, come.length);
    for (const code of come.slice(0, pieces)) taken.add(code);
    const parts = [
      { ...run, pieces, stock: undefined },
      { ...run, pieces: run.pieces - pieces },
    ];
    return parts
      .filter((part) => part.pieces > 0)
      .map((part) => ({ ...part, seconds: (run.seconds * part.pieces) / run.pieces }));
  });
}

export class JobWork {
  /** The numbers of the coils that the work read so far will slit. */
  readonly coilsTaken = new Set<string>();
  readonly #shop: ShopState;
  readonly #outlineOf: (job: number) => Outline;

  constructor(shop: ShopState) {
    this.#shop = shop;
    this.#outlineOf = outlineReader(shop);
  }

  /** In the order in which they take stock. */
  released(): Work[] {
    const { store } = this.#shop;
    return store
      .column('SELECT job FROM releases WHERE job IN (SELECT job_id FROM claims) ORDER BY turn')
      .map((job) => {
        const outline = this.#outlineOf(job);
        const left = outline.patterns.map(({ count, period }) => (period === 1 ? count : 0));
        const cuts = 'SELECT pattern, count FROM cuts WHERE job_id = ?';
        for (const { pattern, count } of store.all<{ pattern: number; count: number }>(cuts, job))
          left[pattern] -= count;
        return this.#workOf('released', job, outline, left);
      });
  }

  /** The newest complete drafts that cut just what firm orders still want. Also gives the lines that they cover. */
  drafts(): { drafts: Work[]; covered: Set<number> } {
    const { store, lines, orders, requests } = this.#shop;
    const covered = new Set<number>();
    const requestOf = new Map(
      requests.flatMap((request) => [...request.lines.keys()].map((line) => [line, request])),
    );
    const isCurrent = ({ isComplete, amounts, material }: Outline): boolean =>
      isComplete &&
      amounts.size > 0 &&
      [...amounts].every(([line, amount]) => {
        const { wanted, commitment } = lines.get(line) ?? {};
        if (wanted?.material !== material || covered.has(line) || orders.get(commitment!.order)!.enquiry)
          return false;
        return Math.abs(amountOf(wanted) - amount) <= 1e-9 * amount;
      }) &&
      [...new Set([...amounts.keys()].map((line) => requestOf.get(line)!))].every((request) =>
        [...request.lines.keys()].every((line) => amounts.has(line)),
      );
    const jobs = store.column(
      `SELECT id FROM plan_jobs WHERE plan_id IN
         (SELECT id FROM plans WHERE state <> 'done' AND NOT deleted
          AND EXISTS (SELECT 1 FROM plan_jobs WHERE plan_id = plans.id AND stage = 'draft') ORDER BY id DESC LIMIT ?)
       AND stage = 'draft' ORDER BY id DESC`,
      DRAFTS_CONSIDERED,
    );
    const drafts = jobs.flatMap((job) => {
      const outline = this.#outlineOf(job);
      if (!isCurrent(outline)) return [];
      for (const line of outline.amounts.keys()) covered.add(line);
      const counts = outline.patterns.map(({ count }) => count);
      return this.#workOf('draft', job, outline, counts);
    });
    return { drafts, covered };
  }

  /** By machine: the pieces that were posted today, and their time. */
  cutToday(): Map<number | null, { pieces: number; seconds: number }> {
    const { store, today } = this.#shop;
    const draws = store.all<Record<'job' | 'pattern' | 'count', number>>(
      `SELECT job_id AS job, pattern, count FROM draws WHERE operation_id >
         ifnull((SELECT id FROM operations WHERE at < ? ORDER BY id DESC LIMIT 1), 0)`,
      new Date(`${today}T00:00`).toISOString(),
    );
    const cut = new Map<number | null, { pieces: number; seconds: number }>();
    for (const [job, own] of Map.groupBy(draws, (draw) => draw.job)) {
      const { machine, patterns } = this.#outlineOf(job);
      const total = cut.get(machine) ?? { pieces: 0, seconds: 0 };
      total.pieces += sum(own, ({ count }) => count);
      total.seconds += sum(
        own,
        ({ pattern, count }) => (patterns[pattern].seconds * count) / patterns[pattern].count,
      );
      cut.set(machine, total);
    }
    return cut;
  }

  #workOf(state: Work['state'], job: number, outline: Outline, repeats: readonly number[]): Work {
    const { plan, machine, knownLots } = outline;
    const material =
      this.#shop.materials.get(outline.material) ?? getJobRecord(this.#shop.store, job).basis.material;
    let onHold = false;
    let runs = outline.patterns.flatMap(({ count, seconds, stock, lines }, pattern): Run[] => {
      const pieces = repeats[pattern];
      if (pieces <= 0) return [];
      const open = lines.flatMap((line) => this.#shop.lines.get(line) ?? []);
      onHold ||= open.some((line) => line.onHold);
      const serves = [...new Set(open.map(({ commitment }) => commitment))];
      return [{ pattern, pieces, seconds: (seconds * pieces) / count, stock, serves }];
    });
    if (material.kind === 'coil') runs = takeArrivedCoils(this.#shop, job, runs, this.coilsTaken);
    const due = earliestDue(runs.flatMap(({ serves }) => serves));
    return { state, plan, job, material, machine, knownLots, runs, due, onHold };
  }
}
