// Posts cuts to the ledger: stock leaves the rack, and becomes parts, leftovers and waste.
import type { Dimensions, Job, Part } from '../../../solver/model/job.ts';
import type { PlanPattern } from '../../../solver/model/plan.ts';
import { isPriced, isWeighed, materialRate, partSize } from '../../../solver/model/rules.ts';
import { sum } from '../../../solver/model/size.ts';
import { recordPlannedCosts } from '../../costs/posted.ts';
import { recordRates } from '../../costs/job-rates.ts';
import { ratesOf, valueOf, valueShare, type Rates } from '../../costs/rates.ts';
import type { Money } from '../../money.ts';
import { addProgress, lendPartsCutBy } from '../../orders/progress.ts';
import { refuse } from '../../refusal.ts';
import { dimensionsOf, extentOf, inMillimetres } from '../../sizes.ts';
import { nextCode, nextFinishedCode } from '../../stock/labels.ts';
import { measuresOf, move, type Operation } from '../../stock/ledger.ts';
import { codeIsFree, shelve } from '../../stock/leftovers.ts';
import type { Store } from '../../store.ts';
import type { PartSource } from '../../types/plans.ts';
import type { Taken } from '../../types/rack.ts';
import { Sources, type Source } from './sources.ts';
import { slitWeights, type SlitWeights } from './coil-weights.ts';
import { unfolded, type JobRecord } from '../records.ts';
import { renewClaims } from '../release.ts';
import { refuseStale, stockChanges } from '../stale.ts';

/** A part in millimetres, with the material that it holds. */
type CutPart = Dimensions & { name: string; size: number };

function cutPartOf(job: Job, part: Part, { mark, assembly }: Partial<PartSource> = {}): CutPart {
  const size = inMillimetres(part, job.unit);
  const name = [...new Set([assembly, mark, part.name ?? part.id])].filter(Boolean).join(' · ');
  return {
    ...size,
    name,
    size: job.section ? extentOf(size) * (partSize(job, part) / part.length!) : extentOf(size),
  };
}

const isAboutOneCoil = ({ coil, weight, strips, remainder, rest }: Taken): boolean =>
  Boolean(coil || weight || strips || remainder || rest);

/** Posts the cuts of one job within an operation. */
export class Posting {
  readonly #store: Store;
  readonly #operation: Operation;
  readonly #record: JobRecord;
  readonly #place: string;
  readonly #material: number;
  /** With the members of matched sets in the sets' places. */
  readonly #patterns: PlanPattern[];
  readonly #parts = new Map<string, CutPart>();
  readonly #rates: Rates;
  /** By line. */
  readonly #made = new Map<number, { pieces: number; kilograms: number }>();
  /** The references of its orders that take no piece without a known lot. */
  readonly #strictOrders: Map<number, string>;

  constructor(store: Store, operation: Operation, record: JobRecord, place = '') {
    this.#store = store;
    this.#operation = operation;
    this.#record = record;
    this.#place = place;
    this.#material = record.basis.material.id;
    this.#rates = ratesOf(store, this.#material);
    // A coil without a price is valued at the plan's rate, even after the cheapest coil has been used.
    if (isWeighed(record.job) && isPriced(record.job)) this.#rates.perTonne = 1000 * materialRate(record.job);
    const strict = store.all<{ id: number; reference: string }>(
      'SELECT id, reference FROM plan_orders JOIN orders ON id = order_id WHERE plan_id = ? AND known_lots',
      record.planId,
    );
    this.#strictOrders = new Map(strict.map(({ id, reference }) => [id, reference]));
    const { job, patterns } = unfolded(record);
    this.#patterns = patterns;
    for (const part of job.parts) this.#parts.set(part.id, cutPartOf(job, part, record.basis.parts[part.id]));
  }

  /** Cuts the given repeats of each pattern. `reported` holds the operator's entries, by pattern. */
  cut(repeats: readonly number[], reported: ReadonlyMap<number, Taken>): void {
    const [store, record] = [this.#store, this.#record];
    refuseStale(record.planId, stockChanges(store, record, repeats));
    if (repeats.some(Boolean) && !record.cut.some(Boolean)) recordRates(store, record.id, this.#material);
    const sources = new Sources(store, this.#operation, record);
    // Patterns with a named lot go first, so that patterns with an assumed lot cannot use up its pieces.
    const order = [...repeats.keys()].sort((a, b) => Number(reported.has(b)) - Number(reported.has(a)));
    for (const at of order.filter((index) => repeats[index] > 0)) {
      const [count, taken = {}] = [repeats[at], reported.get(at)];
      if (isAboutOneCoil(taken) && (count > 1 || record.job.kind !== 'coil'))
        refuse('A number and scale weights belong to one coil. Book such coils one at a time.');
      for (const source of sources.for(this.#patterns[at], count, taken)) this.#cutFrom(source, at, taken);
      store.insert('cuts', { operation_id: this.#operation.id, job_id: record.id, pattern: at, count });
      record.cut[at] += count;
    }
    for (const [line, { pieces, kilograms }] of this.#made)
      addProgress(store, this.#operation, line, pieces, kilograms);
    recordPlannedCosts(store, record);
    lendPartsCutBy(store, this.#operation);
    renewClaims(store, record);
  }

  #refuseUnknownLot({ lot, assumed }: Source, at: number): void {
    if (lot !== '' && !assumed) return;
    for (const { part } of this.#patterns[at].pieces) {
      const reference = this.#strictOrders.get(this.#record.basis.parts[part]?.order);
      if (reference !== undefined)
        refuse(
          'Order {reference} takes no piece without a known lot. Say which lot pattern {number} of {name} was cut from.',
          {
            reference,
            number: at + 1,
            name: this.#record.basis.material.name,
          },
        );
    }
  }

  #weightsOf(source: Source, at: number, remainders: Dimensions[], taken: Taken): SlitWeights | undefined {
    if (this.#record.job.kind !== 'coil') return undefined;
    if (!source.weight && isAboutOneCoil({ ...taken, coil: undefined }))
      refuse('Give the weight of the coil too.');
    if (!source.weight) return undefined;
    const { pieces, run } = this.#patterns[at];
    const strips = pieces.map(({ part }) => ({
      width: this.#parts.get(part)!.width!,
      heaviest: this.#record.basis.parts[part]?.heaviestCoil,
    }));
    const coil = { width: source.width!, weight: source.weight };
    return slitWeights({ coil, run, strips, remainders: remainders.map(({ width }) => width!) }, taken);
  }

  #cutFrom(source: Source, at: number, taken: Taken): void {
    this.#refuseUnknownLot(source, at);
    const [store, operation, record, material] = [this.#store, this.#operation, this.#record, this.#material];
    const { quantity, lot, assumed, delivery, piece } = source;
    const { pieces, leftovers = [] } = this.#patterns[at];
    const kept = leftovers.map((leftover) => inMillimetres(leftover, record.job.unit));
    const parts = sum(pieces, ({ part }) => this.#parts.get(part)!.size);
    const waste = extentOf(source) - sum(kept, extentOf) - parts;
    const weights = this.#weightsOf(source, at, kept, taken);
    const partsWeight = sum(weights?.strips.flat() ?? [], ({ weight }) => weight);

    const value = valueOf({ ...source, kind: record.job.kind }, this.#rates);
    const valueOfSome = (size: number, weight = 0): Money | undefined =>
      valueShare(value, weights ? weight / source.weight! : size / extentOf(source));
    const cost = valueOfSome(extentOf(source), weights?.slit);
    const moved = { material, ...measuresOf(source), ...(piece ? { leftover: piece.id } : { delivery }) };
    move(store, operation, {
      ...moved,
      cause: 'cut',
      quantity: -quantity,
      parts: quantity * parts,
      waste: quantity * waste,
      partsWeight,
      wasteWeight: weights?.scrap,
      lot,
      lotAssumed: assumed,
      money: quantity * ((piece && !piece.master ? valueOfSome(parts, partsWeight) : cost) ?? 0),
    });
    if (weights?.rest) {
      const price = valueShare(source.value, weights.rest / source.weight!);
      move(store, operation, { ...moved, cause: 'putBack', quantity: 1, weight: weights.rest, price });
    }

    const draw = store.insert('draws', {
      operation_id: operation.id,
      job_id: record.id,
      pattern: at,
      count: quantity,
      delivery_id: delivery,
      leftover_id: piece?.id,
      lot,
      assumed: Number(assumed),
      cost,
    });
    // A coil that has just been given a number has its lot from this draw.
    if (piece && delivery) store.update('leftovers', piece.id, { draw_id: draw });
    this.#noteParts(draw, at, quantity, weights);
    if (weights) this.#noteFinished(draw, at, source, weights);

    leftovers.forEach(({ id: planned }, k) => {
      const share = source.weight && source.weight * (extentOf(kept[k]) / extentOf(source));
      const leftover = { material, ...kept[k], weight: weights?.remainders[k] ?? share, place: this.#place };
      const inherited = { lot, lotAssumed: assumed, pricePerTonne: source.price, supplier: piece?.supplier };
      const origin = {
        parent: piece?.id,
        delivery: delivery ?? piece?.delivery,
        draw,
        job: record.id,
        pattern: at,
        planned,
      };
      for (const id of this.#freeLabels(planned, quantity))
        shelve(
          store,
          operation,
          { id, ...leftover, ...inherited },
          { origin, value: valueOfSome(extentOf(kept[k]), leftover.weight) },
        );
    });
  }

  #noteParts(draw: number, at: number, repeats: number, weights?: SlitWeights): void {
    const { pieces } = this.#patterns[at];
    for (const [id, places] of Map.groupBy(pieces.keys(), (k) => pieces[k].part)) {
      const [part, { line, order } = {}] = [this.#parts.get(id)!, this.#record.basis.parts[id]];
      const weight = weights && sum(places, (k) => sum(weights.strips[k], (coil) => coil.weight));
      const row = { name: part.name, ...dimensionsOf(part), quantity: places.length, weight };
      this.#store.insert('cut_parts', { draw_id: draw, order_id: order, line_id: line, ...row });
      if (line === undefined) continue;
      const { pieces: before = 0, kilograms = 0 } = this.#made.get(line) ?? {};
      this.#made.set(line, {
        pieces: before + repeats * places.length,
        kilograms: kilograms + (weight ?? 0),
      });
    }
  }

  #noteFinished(draw: number, at: number, { piece: coil }: Source, { strips }: SlitWeights): void {
    const store = this.#store;
    const parent = coil?.code ?? nextCode(store, 'coil');
    this.#patterns[at].pieces.forEach(({ part }, piece) => {
      const strip = {
        draw_id: draw,
        part,
        piece,
        line_id: this.#record.basis.parts[part]?.line,
        width: this.#parts.get(part)!.width,
      };
      for (const { weight, weighed } of strips[piece])
        store.insert('finished_coils', {
          ...strip,
          code: nextFinishedCode(store, parent),
          weight,
          weighed: Number(weighed),
        });
    });
  }

  /** Returns unused labels. Undoing an earlier cut frees its labels, so they are not always used in order. */
  #freeLabels(planned: string, count: number): (string | undefined)[] {
    const { id, labels } = this.#record;
    const free = this.#store.column<string>(
      'SELECT value FROM json_each(?) WHERE NOT EXISTS (SELECT 1 FROM leftovers WHERE code = value AND job_id = ?) LIMIT ?',
      JSON.stringify(labels[planned]),
      id,
      count,
    );
    return Array.from({ length: count }, (_, at) =>
      free[at] && codeIsFree(this.#store, free[at]) ? free[at] : undefined,
    );
  }
}
