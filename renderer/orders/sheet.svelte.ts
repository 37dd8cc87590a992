import type { Call, Order, OrderHead, OrderLine, ServiceEvent } from '../../electron/service/api.ts';
import type { Phrase } from '../../solver/model/phrase.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';
import { changesBetween, newRow, sameCells, type Row } from './rows.ts';

const MOST_UNDONE = 200;

/** An order being edited. Edits show at once and are saved in the background, one request at a time. */
export class Sheet {
  rows: readonly Row[] = $state.raw([]);
  order: Omit<Order, 'lines'>;
  /** Why the last change was refused, until the shop changes or the next is tried. */
  refusal: Phrase | undefined = $state.raw();
  #saved: readonly Row[] = $state.raw(this.rows);
  #past: (readonly Row[])[] = $state.raw([]);
  #future: (readonly Row[])[] = $state.raw([]);
  /** Not reactive itself: it changes together with `order`, which triggers the update for all lines. */
  readonly #lines = new Map<symbol, OrderLine>();
  #queue: Promise<unknown> = Promise.resolve();
  /** The number of our own saves whose change event has not arrived yet. */
  #unannounced = 0;
  readonly #call: Call;

  constructor(order: Order, call: Call) {
    this.order = $state.raw(order);
    this.#call = call;
    this.#adopt(order);
  }

  get saving(): boolean {
    return this.rows !== this.#saved;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Returns the line as the service parsed it at the last save. */
  lineOf(row: Row | undefined): OrderLine | undefined {
    void this.order;
    return row && this.#lines.get(row.key);
  }

  edit(rows: readonly Row[]): void {
    if (rows.length === this.rows.length && rows.every((row, at) => row === this.rows[at])) return;
    this.#past = [...this.#past, this.rows].slice(-MOST_UNDONE);
    this.#future = [];
    this.#show(rows);
  }

  /** Returns the first row that changed, or undefined if there was nothing to undo. */
  undo(): number | undefined {
    const rows = this.#past.at(-1);
    if (!rows) return undefined;
    [this.#past, this.#future] = [this.#past.slice(0, -1), [...this.#future, this.rows]];
    return this.#show(rows);
  }

  redo(): number | undefined {
    const rows = this.#future.at(-1);
    if (!rows) return undefined;
    [this.#past, this.#future] = [[...this.#past, this.rows], this.#future.slice(0, -1)];
    return this.#show(rows);
  }

  update(changes: Partial<OrderHead>): Promise<unknown> {
    this.refusal = undefined;
    return this.#enqueue(() => this.#call('orders.update', { id: this.order.id, ...changes }));
  }

  /** Resolves when all that was typed so far has been saved or refused. */
  saved(): Promise<unknown> {
    return this.#queue;
  }

  /** Reloads after a change made elsewhere: a posted plan, a new material, another window. */
  handleEvent(event: ServiceEvent): void {
    if (event.type !== 'changed') return;
    if (event.by === 'orders.saveLines' && this.#unannounced > 0) return void this.#unannounced--;
    // The change may have removed the cause of the refusal.
    if (!['memory.set', 'orders.saveLines', 'search'].includes(event.by)) this.refusal = undefined;
    // If the order is gone, the screen is about to leave it.
    const reload = (): Promise<void> =>
      this.#call('orders.get', { id: this.order.id }).then(
        (order) => this.#adopt(order),
        () => undefined,
      );
    void this.#enqueue(reload);
  }

  #enqueue(task: () => Promise<unknown>): Promise<unknown> {
    return (this.#queue = this.#queue.then(task).catch((failure) => (this.refusal = phraseOf(failure))));
  }

  #show(rows: readonly Row[]): number {
    const first = rows.findIndex((row, at) => row !== this.rows[at]);
    this.rows = rows;
    this.refusal = undefined;
    void this.#enqueue(() => this.#save());
    return first < 0 ? rows.length : first;
  }

  async #save(): Promise<void> {
    const { rows } = this;
    const { changed, request } = changesBetween(this.#saved, rows, (row) => this.lineOf(row)!.id);
    if (changed.length + request.remove.length > 0) {
      this.#unannounced++;
      try {
        const { lines, setLines, order } = await this.#call('orders.saveLines', {
          order: this.order.id,
          whole: true,
          ...request,
        });
        changed.forEach(({ key }, at) => this.#lines.set(key, lines[at]));
        const inSets = new Map(setLines.map((line) => [line.id, line]));
        for (const [key, line] of inSets.size > 0 ? this.#lines : [])
          this.#lines.set(key, inSets.get(line.id) ?? line);
        this.order = order;
      } catch (failure) {
        this.#unannounced = 0;
        this.#takeBack();
        throw failure;
      }
    }
    this.#saved = rows;
  }

  /** Goes back to the stored rows. Redo restores the refused edit, so nothing typed is lost. */
  #takeBack(): void {
    this.#future = [this.rows];
    this.#past = this.#past.slice(0, Math.max(0, this.#past.lastIndexOf(this.#saved)));
    this.rows = this.#saved;
  }

  #adopt({ lines, ...order }: Order): void {
    const known = Object.fromEntries(this.#saved.map((row) => [this.lineOf(row)!.id, row]));
    const rows = lines.map((line) => {
      const old: Row | undefined = known[line.id];
      const row = !old
        ? newRow(line.cells)
        : sameCells(old.cells, line.cells)
          ? old
          : { ...old, cells: line.cells };
      this.#lines.set(row.key, line);
      return row;
    });
    this.order = order;
    if (this.saving || (rows.length === this.rows.length && rows.every((row, at) => row === this.rows[at])))
      return;
    this.rows = this.#saved = rows;
    this.#past = this.#future = [];
  }
}
