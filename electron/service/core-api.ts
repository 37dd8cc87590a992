// The calls of the service, each written as a function from its input to its output. Sizes are in mm, except
// inside a `Job` or a `Plan`. A refusal is an `InputError`, and changes nothing.
import type { Backup, Day, Material, Page, Paging, Settings } from '../../db/types/catalogue.ts';
import type { ShopMachine, StockLevel, StockSize, Undoable, Unsaved } from '../../db/types/catalogue.ts';
import type { ImportBatch, ImportResult, PastImport } from '../../db/types/imports.ts';
import type { Cells, Order, OrderHead, OrderLine, OrderSummary } from '../../db/types/orders.ts';
import type { MadeLeftover, PlanDetail, PlanRequest, PlanState, PlanSummary } from '../../db/types/plans.ts';
import type { Delivery, LeftoverStory, Movement, NewLeftover, Period } from '../../db/types/rack.ts';
import type { PeriodReport, RackLeftover, RackQuery } from '../../db/types/rack.ts';
import type { Dimensions, Job } from '../../solver/model/job.ts';
import type { Language, Phrase } from '../../solver/model/phrase.ts';
import type { Plan } from '../../solver/model/plan.ts';

export interface ShopStatus {
  file: string;
  logFile: string;
  /** Why the file is not open. Until it is, only `shop.status`, `shop.open`, `backups.list`, `backups.restore`
   * and `log.error` answer. */
  problem?: { kind: 'damaged' | 'foreign' | 'newer' | 'unreadable'; phrase: Phrase };
  readOnly: boolean;
  /** It has no materials and no orders: offer the example shop. */
  empty: boolean;
  today: Day;
}

export interface CoreApi {
  'shop.status'(): ShopStatus;
  /** Changes to another shop file. One that cannot be used is refused, and the present one stays open. */
  'shop.open'(input: { file: string; create?: boolean }): ShopStatus;
  /** Fills an empty shop with bars, panels, coils and orders for them. */
  'shop.loadExample'(input: { language: Language }): { orders: number[] };
  /** Newest first. */
  'backups.list'(): Backup[];
  'backups.create'(): Backup;
  /** What it replaces is kept beside the backups. */
  'backups.restore'(input: { name: string }): ShopStatus;
  'log.error'(input: { message: string }): void;

  'settings.get'(): Settings;
  'settings.update'(input: Partial<Settings>): Settings;
  /** Any JSON that a screen wants again later: print settings, column choices. Null if there is none. */
  'memory.get'(input: { key: string }): unknown;
  'memory.set'(input: { key: string; value: unknown }): void;

  'machines.list'(): ShopMachine[];
  'machines.save'(input: Unsaved<ShopMachine>): ShopMachine;
  'machines.delete'(input: { id: number }): void;
  'materials.list'(): Material[];
  /** Replaces the whole record. */
  'materials.save'(input: Unsaved<Material>): Material;
  'materials.delete'(input: { id: number }): void;

  /** Soonest due first. `open` takes in released orders. */
  'orders.list'(input: Paging & { state?: 'open' | 'done'; text?: string }): Page<OrderSummary>;
  'orders.get'(input: { id: number }): Order;
  /** `language` is the screen's: it settles for good how this order reads 1.250. */
  'orders.create'(input: Partial<OrderHead> & { language?: Language; lines?: Cells[] }): Order;
  'orders.update'(input: Partial<OrderHead> & { id: number }): Order;
  /**
   * Removes lines, then saves lines. One with an id has its cells replaced; one without is inserted at index `at`,
   * or at the end. Answers with the saved lines in the order given.
   */
  'orders.saveLines'(input: {
    order: number;
    lines?: { id?: number; at?: number; cells: Cells }[];
    remove?: number[];
  }): { lines: OrderLine[]; order: Omit<Order, 'lines'> };
  'orders.delete'(input: { id: number }): Undoable;
  /** Parts that were cut go to waste and are needed again. */
  'orders.spoil'(input: { line: number; quantity: number }): Undoable;

  'stock.list'(input: { material?: number }): StockLevel[];
  /** A new size may come with pieces `onHand`. */
  'stock.save'(input: Unsaved<StockSize> & { onHand?: number; lot?: string }): StockLevel;
  'stock.delete'(input: { id: number }): void;
  /** Says how many pieces are really there. */
  'stock.count'(input: { counts: { stock: number; onHand: number }[] }): Undoable;
  'stock.scrap'(input: { stock: number; quantity: number }): Undoable;
  /** Expected ones first, then the newest. */
  'deliveries.list'(input: Paging & { material?: number; expected?: boolean }): Page<Delivery>;
  'deliveries.expect'(input: {
    id?: number;
    stock: number;
    quantity: number;
    day: Day;
    supplier?: string;
  }): Delivery;
  'deliveries.cancel'(input: { id: number }): void;
  /** With `expected`, it settles that delivery; what has not come stays expected. */
  'deliveries.receive'(input: {
    stock: number;
    quantity: number;
    lot?: string;
    supplier?: string;
    expected?: number;
  }): Undoable;

  'rack.list'(input: RackQuery): Page<RackLeftover> & { worth: number };
  /** By a typed or scanned id (L-0042, l42, 42), on the rack or gone; null if there is none. */
  'rack.find'(input: { id: string }): LeftoverStory | null;
  'rack.add'(input: NewLeftover & { quantity?: number }): Undoable & { leftovers: RackLeftover[] };
  /** A new size, as for a leftover shorter than planned, is booked as a count and can be undone. */
  'rack.update'(
    input: Dimensions & { id: string; place?: string; lot?: string; weight?: number },
  ): Partial<Undoable> & { leftover: RackLeftover };
  'rack.scrap'(input: { ids: string[] }): Undoable;
  /** They are not where they should be. A released plan that needs one becomes stale. */
  'rack.missing'(input: { ids: string[] }): Undoable;
  /** Newest first. */
  'ledger.list'(input: Paging & { material?: number; period?: number; plan?: number }): Page<Movement>;
  /** Reverses an operation by counter-movements, or refuses with the reason. */
  undo(input: Undoable): void;

  /** Newest first. */
  'plans.list'(input: Paging & { states?: PlanState[]; order?: number }): Page<PlanSummary>;
  'plans.get'(input: { id: number }): PlanDetail;
  /** Answers at once; `plan.progress` events follow, then `plan.finished`. Takes what is neither cut nor released. */
  'plans.start'(input: PlanRequest): PlanDetail;
  /** Answers when the search has ended. */
  'plans.wait'(input: { id: number }): PlanDetail;
  /** Ends the search and keeps the best so far. */
  'plans.stop'(input: { id: number }): PlanDetail;
  /** Starts a new plan of what remains. The old one is discarded if nothing of it is cut, and otherwise done. */
  'plans.replan'(input: { id: number; changes?: Partial<PlanRequest> }): PlanDetail;
  /** A second draft with the same content, to edit and compare. */
  'plans.copy'(input: { id: number }): PlanDetail;
  'plans.discard'(input: { id: number }): Undoable;
  /**
   * Replaces the plan of one job of a draft, once it is verified. `job` may differ from the stored one in its stack
   * limit, its parts' stacks and by stock left out. A released plan takes only a new order of its uncut patterns.
   */
  'plans.saveJob'(input: {
    id: number;
    plan: Plan;
    job?: Job;
    pinned?: number[];
    ruledOut?: string[];
    edited?: boolean;
  }): PlanDetail;
  'plans.release'(input: { id: number }): PlanDetail;
  /** Frees what it has reserved: a draft again if nothing is cut, otherwise done as far as it got. */
  'plans.withdraw'(input: { id: number }): PlanDetail;
  /**
   * Books repeats of one pattern (all that remain unless `count` is given), and releases a draft first. With
   * `alreadyCut`, the count that the screen showed, a second press books nothing.
   */
  'plans.cut'(input: {
    job: number;
    pattern: number;
    count?: number;
    alreadyCut?: number;
    place?: string;
  }): Undoable & { made: MadeLeftover[]; plan: PlanDetail };
  /** Books all that remains as cut. Booking twice books once. `place` is where the new leftovers go. */
  'plans.book'(input: { id: number; place?: string }): Undoable & { made: MadeLeftover[]; plan: PlanDetail };

  /** Oldest first; the last is open. */
  'periods.list'(): Period[];
  /** Freezes the open period, named so that a second press closes no other, and answers with the next. */
  'periods.close'(input: { id: number }): Period;
  /** The `last` periods; 26 unless given. */
  'periods.report'(input: { material?: number; last?: number }): PeriodReport;

  /** One transaction. */
  'imports.apply'(input: ImportBatch & { language?: Language }): ImportResult;
  /** The latest import of this content that has not been undone. */
  'imports.seen'(input: { fingerprint: string }): PastImport | null;
}

/** `input`: the user can mend it. `storage`: the disk or the file is at fault. `internal`: see the log. */
export interface Failure {
  kind: 'input' | 'storage' | 'internal';
  phrase: Phrase;
}

export type ServiceEvent =
  /** Stored data has changed: by this call, by a `search` that ended, or `outside`, by another process. */
  | { type: 'changed'; by: string }
  | { type: 'plan.progress'; id: number; job: number; plan: Plan }
  /** The search for one job, or with `plan.finished` for all of them, has ended. */
  | { type: 'plan.jobFinished'; id: number; job: number }
  | { type: 'plan.finished'; id: number }
  /** Progress of any other long call, under a name that its caller chose. */
  | { type: 'task'; task: string; data: unknown };

type Signature<Api, Name extends keyof Api> = Extract<Api[Name], (input: never) => unknown>;
export type InputIn<Api, Name extends keyof Api> = Parameters<Signature<Api, Name>>[0];
export type OutputIn<Api, Name extends keyof Api> = ReturnType<Signature<Api, Name>>;

/** Calls a handler by name. */
export type Caller<Api> = <Name extends keyof Api>(
  name: Name,
  ...input: Parameters<Signature<Api, Name>>
) => Promise<OutputIn<Api, Name>>;
