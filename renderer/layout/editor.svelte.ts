// State of the layout editor: the selected piece and its drop targets. The service finds the places that fit, and
// applies and verifies each edit.
import type { Output } from '../../electron/service/api.ts';
import type { Job, Part } from '../../solver/model/job.ts';
import { allowedOrientations } from '../../solver/model/mitres.ts';
import type { Phrase } from '../../solver/model/phrase.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { sizeOf } from '../../solver/model/rules.ts';
import type { App } from '../app/app.svelte.ts';
import type { Cutting } from '../plans/cutting.ts';
import type { Edit, OpenPlan } from '../plans/open-plan.svelte.ts';
import { cardsOf, stepFrom, type Card, type Step } from './cards.ts';
import { findAgain } from './follow.ts';
import { stripTargets, targetsOf, type Origin, type Target } from './targets.ts';

export type Carried = { type: 'piece' } | { type: 'strip'; pattern: number; strip: number };

export class Editor {
  /** The width of the list of cards, in pixels. */
  width = $state(0);
  carried = $state.raw<Carried>();
  refusal = $state.raw<Phrase>();
  /** Resolves when the places for the selected piece are known. */
  ready: Promise<unknown> = Promise.resolve();
  readonly #app: App;
  readonly #open: OpenPlan;
  #chosen = $state.raw<{ from: Origin; part: string }>();
  #asked: { from: Origin; version: unknown } | undefined;
  #answer = $state.raw<{ from: Origin; version: unknown; openings: Output<'drafts.openings'> }>();
  #aimed = $state<string>();
  #turned = $state(false);
  #busy = $state(false);

  readonly job: Job = $derived.by(() => this.#open.job!.job);
  readonly plan: Plan = $derived.by(() => this.#open.job!.plan!);
  readonly cutting: Cutting = $derived.by(() => this.#open.cutting!);
  readonly cards: Card[] = $derived(this.width > 0 ? cardsOf(this.cutting, this.width) : []);
  /** Changes with every edit, and with nothing else. */
  readonly #version = $derived.by(() => this.#open.undoable);
  readonly busy: boolean = $derived.by(() => this.#busy || this.#open.working !== undefined);

  /** The selected piece, which the tools work on. Undefined if an undo has removed it. */
  readonly chosen: Origin | undefined = $derived.by(() => {
    const { from, part } = this.#chosen ?? {};
    return !from || 'part' in from || this.plan.patterns[from.pattern]?.pieces[from.piece]?.part === part
      ? from
      : undefined;
  });
  readonly at = $derived(this.chosen && 'pattern' in this.chosen ? this.chosen : undefined);
  readonly part: Part | undefined = $derived.by(
    () => this.chosen && this.job.parts.find(({ id }) => id === this.#chosen!.part),
  );
  readonly strip: number = $derived(
    this.at
      ? (this.cards[this.at.pattern]?.strips.findIndex(({ pieces }) => pieces.includes(this.at!.piece)) ?? -1)
      : -1,
  );
  readonly #openings = $derived.by(() => {
    const answer = this.#answer;
    return answer && answer.from === this.chosen && answer.version === this.#version
      ? answer.openings
      : undefined;
  });

  /** Undefined until the service has answered. */
  readonly targets: Target[] | undefined = $derived.by(() => {
    const { carried, chosen, job } = this;
    if (carried?.type === 'strip') return stripTargets(this.cards[carried.pattern], carried.strip);
    if (!carried || !chosen || !this.#openings) return undefined;
    const sizes = new Map(job.stock.map((stock) => [stock.id, sizeOf(job.kind, stock)]));
    return targetsOf(this.cards, chosen, this.#openings, (stock) => sizes.get(stock)!);
  });
  readonly targetsByCard = $derived(Map.groupBy(this.targets ?? [], ({ pattern }) => pattern));
  readonly #targetsByKey = $derived(new Map(this.targets?.map((target) => [target.key, target])));
  readonly aim: Target | undefined = $derived.by(() => this.#targetsByKey.get(this.#aimed ?? ''));
  /** The orientation that a panel will get: the one it is held in, unless only the other one fits the target. */
  readonly way: number = $derived.by(() => {
    const piece = this.at && this.plan.patterns[this.at.pattern].pieces[this.at.piece];
    const held = +((piece?.rotated ?? false) !== this.#turned);
    const ways = this.aim?.ways;
    return !ways || ways.includes(held) ? held : ways[0];
  });

  /** Must be called during component initialisation. */
  constructor(app: App, open: OpenPlan) {
    this.#app = app;
    this.#open = open;
    $effect(() => {
      void this.#version;
      this.putBack();
      this.refusal = undefined;
    });
  }

  /**
   * Asks the service where the selected piece fits. This starts on pointer down, so that the answer is ready when the
   * drag begins.
   */
  lookForPlaces(): void {
    const [from, version] = [this.chosen, this.#version];
    if (!from || (this.#asked?.from === from && this.#asked.version === version)) return;
    const asked = (this.#asked = { from, version });
    this.ready = this.#app.call('drafts.openings', { ...this.#open.target, from }).then(
      (openings) => asked === this.#asked && (this.#answer = { ...asked, openings }),
      (failure) => {
        if (asked !== this.#asked) return;
        this.#asked = undefined;
        this.refusal = phraseOf(failure);
        this.putBack();
      },
    );
  }

  mayTurn({ rotate, length, width, angles }: Part): boolean {
    const { section } = this.job;
    return section && angles ? allowedOrientations(angles, section).length > 1 : !!rotate && length !== width;
  }

  choose(from: Origin | undefined): void {
    const part =
      from && ('part' in from ? from.part : this.plan.patterns[from.pattern].pieces[from.piece].part);
    this.#chosen = from && { from, part: part! };
    this.refusal = undefined;
    this.putBack();
  }

  pickUp(carried: Carried = { type: 'piece' }): void {
    if (this.busy || (carried.type === 'piece' && !this.chosen)) return;
    this.refusal = undefined;
    this.carried = carried;
    if (carried.type === 'piece') this.lookForPlaces();
  }

  putBack(): void {
    this.carried = this.#aimed = undefined;
    this.#turned = false;
  }

  aimAt(key: string | undefined): void {
    this.#aimed = key;
  }

  /** Moves to another target while something is carried, and otherwise selects another piece. */
  step(step: Step): void {
    const { at, targets = [] } = this;
    if (this.carried) {
      const nearby = targets.find(({ pattern = Infinity }) => pattern >= (at?.pattern ?? 0));
      return this.aimAt((this.aim ? stepFrom(targets, this.aim, step) : nearby)?.key);
    }
    const stops = this.cards.flatMap(({ pattern, inOrder, pieces }) =>
      inOrder.map(({ index }) => ({ pattern, piece: index, rect: pieces[index] })),
    );
    const next = stepFrom(
      stops,
      stops.find(({ pattern, piece }) => pattern === at?.pattern && piece === at.piece),
      step,
    );
    if (next) this.choose({ pattern: next.pattern, piece: next.piece });
  }

  /** Drops the carried item on its target. Without a target, the item returns to its place. */
  async drop(): Promise<void> {
    const { aim, way } = this;
    this.putBack();
    if (!aim) return;
    const turns = aim.edit.type === 'move' && this.job.kind === 'panel';
    await this.#edit(turns ? ({ ...aim.edit, way } as Edit) : aim.edit, aim);
  }

  async turn(): Promise<void> {
    if (this.carried) this.#turned = this.job.kind === 'panel' && this.mayTurn(this.part!) && !this.#turned;
    else if (this.at) await this.#edit({ type: 'turn', at: this.at }, this.#here());
  }

  async putAside(): Promise<void> {
    if (this.at) await this.#edit({ type: 'aside', at: this.at }, {});
  }

  mayShiftStrip(by: number): boolean {
    return !!this.at && this.strip + by >= 0 && this.strip + by < this.cards[this.at.pattern]?.strips.length;
  }

  async shiftStrip(by: 1 | -1): Promise<void> {
    if (!this.mayShiftStrip(by)) return;
    const { pattern } = this.at!;
    await this.#edit(
      { type: 'moveStrip', pattern, from: this.strip, to: this.strip + by },
      { pattern, rect: this.cards[pattern].strips[this.strip + by].rect },
    );
  }

  async planTheRest(): Promise<void> {
    this.choose(undefined);
    await this.#edit({ type: 'replan' }, {});
  }

  #here(): Pick<Target, 'pattern' | 'rect'> {
    const { pattern, piece } = this.at!;
    return { pattern, rect: this.cards[pattern].pieces[piece] };
  }

  /** Applies an edit, and selects the piece again at its new place. */
  async #edit(edit: Edit, { pattern: onto, rect }: Pick<Target, 'pattern' | 'rect'>): Promise<void> {
    if (this.busy) return;
    const [before, part, from] = [this.plan.patterns, this.part?.id, this.at?.pattern];
    this.#busy = true;
    try {
      await this.#open.edit(edit);
      if (part === undefined) return;
      const gained = +(onto === undefined || onto !== from);
      if (edit.type === 'aside')
        this.choose(this.plan.unplanned.some((entry) => entry.part === part) ? { part } : undefined);
      else this.choose(findAgain(before, this.plan.patterns, this.cards, { part, onto, gained, rect }));
    } catch (failure) {
      this.refusal = phraseOf(failure);
    } finally {
      this.#busy = false;
    }
  }
}
