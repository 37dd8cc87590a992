import type { Input, PlanDetail, PlanJob } from '../../electron/service/api.ts';
import type { Plan } from '../../solver/model/plan.ts';
import type { App } from '../app/app.svelte.ts';
import type { Query } from '../app/query.svelte.ts';
import { cuttingOf, type Cutting } from './cutting.ts';

export type Edit = Input<'drafts.edit'>['edit'];
type Snapshot = Input<'plans.saveJob'>;

const MOST_UNDONE = 100;
/** With more materials than this, a plan opens on their table, and a list takes the place of the tabs. */
const MOST_TABS = 5;

/** A search may split parts between periods, and its next plan can arrive before the job that has them. */
function isPlanOf({ job }: PlanJob, { patterns }: Plan): boolean {
  const parts = new Set(job.parts.map(({ id }) => id));
  return patterns.every(({ pieces }) => pieces.every(({ part }) => parts.has(part)));
}

/** The plan that a screen has open: its latest state, the material in view, and the edits that can be undone. */
export class OpenPlan {
  readonly id: number;
  readonly query: Query<PlanDetail>;
  /** The edit that the service is working on. */
  working = $state.raw<Edit>();
  #history = $state.raw<Record<'undoable' | 'redoable', Snapshot[]>>({ undoable: [], redoable: [] });
  readonly #app: App;
  /** The best plan so far of each job, while the search runs. */
  #found = $state.raw<Record<number, Plan | undefined>>({});
  #finished = $state.raw<number[]>([]);
  /** The service's answer to the latest change, which is newer than the query until that has caught up. */
  #answer = $state.raw<{ detail: PlanDetail; over?: PlanDetail }>();
  #queue: Promise<unknown> = Promise.resolve();

  readonly detail: PlanDetail | undefined = $derived.by(() =>
    this.#answer && this.#answer.over === this.query.data ? this.#answer.detail : this.query.data,
  );
  readonly job: PlanJob | undefined = $derived.by(
    () =>
      this.detail?.jobs.find(({ id }) => id === Number(this.#app.route.params.job)) ?? this.detail?.jobs[0],
  );
  readonly #jobId = $derived(this.job?.id);
  /** Each material has its own history, so that Undo never changes one that is out of view. */
  readonly undoable: Snapshot[] = $derived(this.#history.undoable.filter(({ id }) => id === this.#jobId));
  readonly redoable: Snapshot[] = $derived(this.#history.redoable.filter(({ id }) => id === this.#jobId));
  readonly #plan = $derived.by(() => this.job && this.planOf(this.job));
  readonly cutting: Cutting | undefined = $derived.by(
    () => this.#plan && cuttingOf(this.job!, this.#plan, this.#app),
  );
  readonly editable: boolean = $derived(this.job?.state === 'draft' && this.detail?.state !== 'planning');
  readonly hasManyJobs: boolean = $derived((this.detail?.jobs.length ?? 0) > MOST_TABS);

  /** Must be called during component initialisation. */
  constructor(app: App, id: number) {
    this.#app = app;
    this.id = id;
    this.query = app.query(() => app.call('plans.get', { id }));
    app.onEvent((event) => {
      if (event.type === 'changed' && /^plans\.(replanJob|undoReplan)$/.test(event.by)) this.#forgetEdits();
      if (event.type === 'plan.jobFinished') this.#finished = [...this.#finished, event.job];
      if (event.type === 'plan.progress' && event.id === id)
        this.#found = { ...this.#found, [event.job]: event.plan };
    });
    app.onCommand('undo', () => this.editable && this.undoable.length > 0 && this.undo());
    app.onCommand('redo', () => this.editable && this.redoable.length > 0 && this.redo());
  }

  /** The ids that the `drafts.` calls need for the material in view. */
  get target(): { id: number; job: number } {
    return { id: this.id, job: this.job!.id };
  }

  planOf(job: PlanJob): Plan | undefined {
    const found = job.state === 'planning' ? this.#found[job.id] : undefined;
    return found && isPlanOf(job, found) ? found : job.plan;
  }

  isSearching(job: PlanJob): boolean {
    return (
      job.state === 'planning' && !this.#finished.includes(job.id) && this.planOf(job)?.status !== 'optimal'
    );
  }

  /** `all` is the table of materials. */
  showJob(job: number | 'all'): void {
    const { screen, path } = this.#app.route;
    this.#app.go(`${[screen, ...path].join('/')}?job=${job}`, { replace: true });
  }

  /** Shows a state that the service has just returned. */
  accept(detail: PlanDetail): void {
    this.#answer = { detail, over: this.query.data };
  }

  /** Rejects with the reason if the edit is refused. */
  edit(edit: Edit): Promise<void> {
    const { target } = this;
    return this.#change(target.job, async () => {
      this.working = edit;
      return this.#app.call('drafts.edit', { ...target, edit }).finally(() => (this.working = undefined));
    });
  }

  adopt(draft: Omit<Snapshot, 'id'>): Promise<void> {
    const id = this.target.job;
    return this.#change(id, () => this.#app.call('plans.saveJob', { id, ...draft, edited: false }));
  }

  readonly undo = (): Promise<void> => this.#restore('undoable', 'redoable');
  readonly redo = (): Promise<void> => this.#restore('redoable', 'undoable');

  /** Clears search results and edit history, which do not apply to a job that was planned again. */
  #forgetEdits(): void {
    [this.#found, this.#finished, this.#history] = [{}, [], { undoable: [], redoable: [] }];
  }

  #snapshot(id: number): Snapshot {
    const { job, plan, pinned, ruledOut, edited } = this.detail!.jobs.find((other) => other.id === id)!;
    return { id, job, plan: plan!, pinned, ruledOut, edited };
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  #change(job: number, save: () => Promise<PlanDetail>): Promise<void> {
    return this.#enqueue(async () => {
      const before = this.#snapshot(job);
      this.accept(await save());
      const { undoable, redoable } = this.#history;
      this.#history = {
        undoable: [...undoable, before].slice(-MOST_UNDONE),
        redoable: redoable.filter(({ id }) => id !== job),
      };
    });
  }

  #restore(from: 'undoable' | 'redoable', to: 'undoable' | 'redoable'): Promise<void> {
    return this.#app.attempt(() =>
      this.#enqueue(async () => {
        const wanted = this[from].at(-1);
        if (!wanted) return;
        const present = this.#snapshot(wanted.id);
        this.accept(await this.#app.call('plans.saveJob', wanted));
        const history = this.#history;
        this.#history = {
          ...history,
          [from]: history[from].filter((other) => other !== wanted),
          [to]: [...history[to], present],
        };
      }),
    );
  }
}
