<!-- One pattern of the material in view, with the buttons that record its cuts. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Send from '@lucide/svelte/icons/send';
  import Weight from '@lucide/svelte/icons/weight';
  import type { PlanDetail, Taken } from '../../electron/service/api.ts';
  import type { Stock } from '../../solver/model/job.ts';
  import { phraseOf } from '../../solver/model/phrase-of.ts';
  import type { Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import { release } from '../plans/actions.ts';
  import type { Cutting } from '../plans/cutting.ts';
  import type { OpenPlan } from '../plans/open-plan.svelte.ts';
  import PatternDetail from '../plans/pattern/PatternDetail.svelte';
  import StockLine from '../plans/pattern/StockLine.svelte';
  import RackPlaceField from '../plans/RackPlaceField.svelte';
  import { stackRows } from '../stacks/stack-rows.ts';
  import { dayName } from '../today/day-names.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import CutButtons from './CutButtons.svelte';
  import LastCut, { type RecordedCut } from './LastCut.svelte';
  import { cuttingOrder, firstReady, patternsNow, patternToShow, readyRepeats } from './progress.ts';
  import SawWarnings from './SawWarnings.svelte';
  import ScaleDialog from './ScaleDialog.svelte';
  import StackChanges from './StackChanges.svelte';
  import TakenFields from './TakenFields.svelte';

  interface Props {
    open: OpenPlan;
    cutting: Cutting;
    plan: PlanDetail;
    /** True if actions concern only this material, and not the whole plan. */
    byItself: boolean;
    /** The work to go on with, once nothing more of this material can be cut. */
    next?: { name: string; show: () => void };
    /** Called when the last piece of the material has been cut. */
    onfinished: () => void;
  }
  const { open, cutting, plan, byItself, next, onfinished }: Props = $props();
  const app = useApp();
  const { t } = app;

  /** A pattern that the operator has turned to. Without one, the next to cut is shown. */
  let turnedTo = $state.raw<{ job: number; index: number }>();
  let recorded = $state.raw<RecordedCut>();
  let fields = $state<TakenFields>();
  let isWeighing = $state(false);
  let place = $state('');
  let busy = false;

  const patternCount = $derived(patternsNow(cutting).length);
  const index = $derived(turnedTo?.job === cutting.id ? turnedTo.index : patternToShow(cutting));
  const layout = $derived(cutting.layouts[index]);
  const stacks = $derived.by(() => {
    const order = cuttingOrder(cutting, index);
    return stackRows(cutting, order)[order.indexOf(index)].cells;
  });
  const cut = $derived(cutting.cut[index] ?? 0);
  const remaining = $derived(cutting.state === 'done' ? 0 : layout.count - cut);
  const wasLeftUncut = $derived(cutting.closed && cut === 0);
  const inView = $derived(`${cutting.id} ${index}`);
  /**
   * True if the operator confirms that stock has arrived which is not yet received. It resets when another pattern is
   * shown.
   */
  let hasArrived = $derived.by((): boolean => (void inView, false));
  const ready = $derived(hasArrived ? remaining : readyRepeats(cutting, index));
  const isStale = $derived(cutting.stalePatterns.includes(index));
  const waiting = $derived(cutting.waiting[index]);
  const isHeldBack = $derived(cutting.state === 'draft' && plan.state === 'released');
  const disabled = $derived(
    isStale ||
      [cutting.state, plan.state].includes('planning') ||
      (cutting.state === 'draft' && plan.stale.length > 0),
  );
  const taken = $derived(fields?.taken() ?? {});
  /** The refusal is cleared as soon as any of its possible causes changes. */
  let refusal = $derived.by((): Phrase | undefined => void [inView, cut, taken, app.revision]);
  /** Absent once the recorded cut has been undone. */
  const jobJustCut = $derived(recorded && plan.jobs.find(({ lastCut }) => lastCut === recorded!.operation));
  const notes = $derived(jobJustCut ? recorded!.notes : []);
  const offersNext = $derived(next && !hasArrived && (isHeldBack || firstReady(cutting) === undefined));

  /** The entry of the job's stock that the operator is about to cut, if there is one. */
  export const stockToCut = (): Stock | undefined => (remaining > 0 ? layout.stock : undefined);

  const turn = (by: number): unknown =>
    (turnedTo = { job: cutting.id, index: (index + by + patternCount) % patternCount });

  async function record(count: number, weights?: Taken): Promise<void> {
    const what = { job: cutting.id, pattern: index, count };
    const endsPattern = count === ready;
    const entered = { alreadyCut: cut, place: place.trim() || undefined, ...taken, ...weights };
    const answer = await app.call('plans.cut', { ...what, ...entered });
    // A pattern that is begun stays in view, even if stock for an earlier one has come meanwhile.
    turnedTo = endsPattern ? undefined : { job: what.job, index: what.pattern };
    open.accept(answer.plan);
    recorded = { ...answer, ...what };
    if (cutting.id === what.job && cutting.state === 'done') onfinished();
  }

  async function press(count: number): Promise<void> {
    if (busy) return;
    busy = true;
    await record(count).catch((failure) => (refusal = phraseOf(failure)));
    busy = false;
  }

  function onkeydown(event: KeyboardEvent): void {
    if ((event.key !== 'PageUp' && event.key !== 'PageDown') || document.querySelector('dialog[open]'))
      return;
    event.preventDefault();
    turn(event.key === 'PageUp' ? -1 : 1);
  }
</script>

<svelte:window {onkeydown} />

<div class="column saw">
  <SawWarnings {plan} job={cutting} {byItself} />
  <div class="row heading">
    <h2 aria-live="polite">{t('Pattern {number} of {all}', { number: index + 1, all: patternCount })}</h2>
    <StockLine {cutting} {layout} />
  </div>
  <div class="row about">
    <div class="grow">
      {#if !wasLeftUncut}<StackChanges cells={stacks} />{/if}
    </div>
    <TakenFields bind:this={fields} {cutting} {layout} isOpen={remaining > 0} />
    {#if remaining > 0 && layout.leftovers.length > 0}
      <RackPlaceField material={cutting.material.id} bind:place />
    {/if}
  </div>
  {#if refusal}<Notice tone="bad">{t(refusal)}</Notice>{/if}
  {#if notes.length > 0}<Notice tone="warn">{notes.map((note) => t(note)).join(' ')}</Notice>{/if}
  {#key inView}<PatternDetail {cutting} {layout} large />{/key}
</div>

<div class="row made" role="status">
  {#if recorded && jobJustCut}<LastCut {recorded} job={jobJustCut} />{/if}
</div>
<div class="row foot">
  <Button size="large" icon={ChevronLeft} label={t('Previous pattern')} onclick={() => turn(-1)} />
  <Button size="large" icon={ChevronRight} label={t('Next pattern')} onclick={() => turn(1)} />
  <span class="grow"></span>
  {#if wasLeftUncut}
    <strong class="state">{t('Not cut')}</strong>
  {:else if remaining === 0}
    <strong class="row state done">
      <CircleCheck />
      {#if plan.state === 'done'}{t('The plan is done')}
      {:else if cutting.state === 'done'}{t('This material is done')}
      {:else}{t('This pattern is cut')}{/if}
    </strong>
  {:else if isHeldBack}
    <strong class="state">{t('Not released yet')}</strong>
    <Button
      size="large"
      icon={Send}
      disabled={cutting.stale.length > 0}
      onclick={() => release(app, plan, cutting)}
    >
      {t('Release')}
    </Button>
  {:else if waiting && ready === 0 && !isStale}
    <strong class="state">{t('Waits until {day}', { day: dayName(app, waiting.until) })}</strong>
    <Button size="large" onclick={() => (hasArrived = true)}>{t('The stock is here')}</Button>
  {:else}
    {#if layout.kind === 'coil'}
      <Button size="large" icon={Weight} {disabled} onclick={() => (isWeighing = true)}>
        {t('Scale weights…')}
      </Button>
    {/if}
    <CutButtons {layout} {remaining} ready={taken.coil || isStale ? 1 : ready} {disabled} oncut={press} />
  {/if}
  {#if offersNext}
    <!-- It appears where the cut button was, so the second half of a double click must not press it. -->
    <Button
      size="large"
      variant="primary"
      icon={ArrowRight}
      onclick={({ detail }) => detail > 1 || next!.show()}
    >
      <span class="clip next">{t('Next: {name}', { name: next!.name })}</span>
    </Button>
  {/if}
</div>

{#if isWeighing}
  <ScaleDialog
    {cutting}
    {layout}
    {index}
    coil={taken.coil}
    onrecord={(weights) => record(1, weights)}
    onclose={() => (isWeighing = false)}
  />
{/if}

<style>
  .saw {
    flex: 1;
    gap: 8px;
    min-height: 0;
    padding: 12px 20px 4px;
    background: var(--surface);
  }
  .heading {
    flex-wrap: wrap;
    gap: 0 14px;
    font-size: 26px;
  }
  .about {
    flex-wrap: wrap;
    align-items: end;
    gap: 8px 16px;
  }
  .about > .grow {
    flex-basis: 280px;
  }
  .about > :global(:not(.grow)) {
    flex: none;
  }
  /* Messages must not cover the buttons. */
  :global(body):has(.foot) {
    --toast-bottom: 84px;
  }
  h2 {
    color: var(--muted);
    font-size: inherit;
    font-weight: 400;
    white-space: nowrap;
  }
  .foot {
    flex: none;
    flex-wrap: wrap;
    justify-content: end;
    padding: 11px 20px;
    border-top: 1px solid var(--line);
  }
  .foot > :global(button) {
    min-width: 54px;
    height: 54px;
    font-size: 20px;
  }
  .foot > :global(.primary) {
    min-width: 220px;
  }
  .foot > :global(* > .lucide) {
    width: 24px;
    height: 24px;
  }
  .made {
    flex: none;
    gap: 12px;
    padding: 0 20px;
    background: var(--surface);
  }
  .made:has(:global(button)) {
    height: 44px;
  }
  .state {
    margin-right: 8px;
    color: var(--warn);
    font-size: 22px;
    line-height: 1.2;
  }
  .done {
    color: var(--good);
  }
  .next {
    max-width: 22vw;
  }
</style>
