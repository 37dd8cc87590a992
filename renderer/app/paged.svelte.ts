import type { Page, Paging } from '../../electron/service/api.ts';
import type { App } from './app.svelte.ts';
import type { Query } from './query.svelte.ts';

const STEP = 50;

/** A list of any length, of which only the rows around those in view are fetched. */
export class Paged<Row, Extra = object> {
  readonly query: Query<Page<Row> & Extra & { offset: number }>;
  #offset = $state(0);
  #limit = $state(3 * STEP);

  constructor(app: App, load: (paging: Paging) => Promise<Page<Row> & Extra>) {
    this.query = app.query(async () => {
      const paging = { offset: this.#offset, limit: this.#limit };
      return { ...(await load(paging)), ...paging };
    });
  }

  get total(): number {
    return this.query.data?.total ?? 0;
  }

  /** Returns undefined until the row is fetched. */
  at(index: number): Row | undefined {
    const page = this.query.data;
    return page?.rows[index - page.offset];
  }

  /** -1 unless it is among the rows fetched. */
  findIndex(test: (row: Row) => boolean): number {
    const { rows = [], offset = 0 } = this.query.data ?? {};
    const at = rows.findIndex(test);
    return at < 0 ? at : offset + at;
  }

  readonly show = (start: number, end: number): void => {
    this.#offset = Math.max(0, Math.floor(start / STEP) - 1) * STEP;
    this.#limit = Math.max(3, Math.ceil((end - start) / STEP) + 2) * STEP;
  };
}
