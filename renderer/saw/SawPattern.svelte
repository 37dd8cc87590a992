<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Tag from '@lucide/svelte/icons/tag';
  import Tags from '@lucide/svelte/icons/tags';
  import Weight from '@lucide/svelte/icons/weight';
  import type { Output, PlanDetail, Taken } from '../../electron/service/api.ts';
  import { phraseOf } from '../../solver/model/phrase-of.ts';
  import type { Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import { firstUncut, type Cutting } from '../plans/cutting.ts';
  import type { OpenPlan } from '../plans/open-plan.svelte.ts';
  import PatternDetail from '../plans/pattern/PatternDetail.svelte';
  import StockLine from '../plans/pattern/StockLine.svelte';
  import RackPlaceField from '../plans/RackPlaceField.svelte';
  import PlanWarnings from '../plans/PlanWarnings.svelte';
  import PrintDialog from '../print/PrintDialog.svelte';
  import { stackRows } from '../stacks/stack-rows.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import CutButtons from './CutButtons.svelte';
  import ScaleDialog from './ScaleDialog.svelte';
  import StackChanges from './StackChanges.svelte';
  import TakenFields from './TakenFields.svelte';

  const { open, cutting, plan }: { open: OpenPlan; cutting: Cutting; plan: PlanDetail } = $props();
  const app = useApp();
  const { t } = app;

  /** A pattern that the operator has turned to; otherwise the next to cut is shown. */
  let turnedTo = $state.raw<{ job: number; index: number }>();
  let booked = $state.raw<Output<'plans.cut'> & { job: number; pattern: number; count: number }>();
  let dialog = $state<'leftovers' | 'parts' | 'scale'>();
  /** By size of stock: a lot that has been named holds until another is. */
  const lots = $state<Record<string, string | undefined>>({});
  let place = $state('');
  let busy = false;

  const rows = $derived(
    stackRows(
      cutting,
      cutting.layouts.flatMap(({ period }, index) => (period === 1 ? [index] : [])),
    ),
  );
  const index = $derived(
    turnedTo?.job === cutting.id ? turnedTo.index : (firstUncut(cutting) + rows.length) % rows.length,
  );
  const layout = $derived(cutting.layouts[index]);
  const cut = $derived(cutting.cut[index] ?? 0);
  const remaining = $derived(layout.count - cut);
  const book = $derived(cutting.job.machine?.book ?? 1);
  const source = $derived(`${cutting.id} ${layout.stock.id}`);
  /** It is of one piece, so the next starts without. */
  let coil = $derived.by((): string | undefined => void [source, index, cut]);
  /** It goes when the operator changes what it was about. */
  let refusal = $derived.by(
    (): Phrase | undefined => void [source, index, cut, coil, lots[source], app.revision],
  );
  /** Unless it has been undone. */
  const latest = $derived(booked?.operation === plan.lastCut ? booked : undefined);
  const toMark = $derived.by(() => {
    const onRack = new Set(
      plan.jobs.flatMap(({ made }) => made.flatMap((piece) => (piece.onRack ? piece.id : []))),
    );
    const run = latest && plan.jobs.find(({ id }) => id === latest.job)?.plan?.patterns[latest.pattern].run;
    // The label of a coil that was stopped part-way has its old weight.
    const rests = run ? new Set(latest.finished.map(({ parent }) => parent)) : [];
    return [...(booked?.made ?? []).map(({ id }) => id).filter((id) => onRack.has(id)), ...rests];
  });

  const turn = (by: number): unknown =>
    (turnedTo = { job: cutting.id, index: (index + by + rows.length) % rows.length });

  async function record(count: number, weights?: Taken): Promise<void> {
    const [job, pattern] = [cutting.id, index];
    const isLast = count === remaining;
    const number = coil?.trim() || undefined;
    const answer = await app.call('plans.cut', {
      job,
      pattern,
      count,
      alreadyCut: cut,
      place: place.trim() || undefined,
      coil: number,
      // A coil that is fetched by its number has a heat of its own.
      lot:
        (number && !cutting.stock[layout.stock.id]?.leftover ? undefined : lots[source]?.trim()) || undefined,
      ...weights,
    });
    open.accept(answer.plan);
    booked = { ...answer, job, pattern, count };
    if (!isLast) return;
    turnedTo = undefined;
    const next = answer.plan.jobs.find((job) => firstUncut(job) >= 0);
    if (next && firstUncut(cutting) < 0) open.showJob(next.id);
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
  <PlanWarnings {plan} job={cutting} />
  <div class="row heading">
    <h2 aria-live="polite">{t('Pattern {number} of {all}', { number: index + 1, all: rows.length })}</h2>
    <StockLine {cutting} {layout} />
  </div>
  <div class="row about">
    <div class="grow"><StackChanges cells={rows[index].cells} /></div>
    {#if remaining > 0 && plan.state !== 'done'}
      <TakenFields
        {cutting}
        {layout}
        bind:taken={
          () => ({ lot: lots[source], coil }), (taken) => ([lots[source], coil] = [taken.lot, taken.coil])
        }
      />
    {/if}
    {#if cutting.plan.patterns[index].leftovers?.length}<RackPlaceField
        material={cutting.material.id}
        bind:place
      />{/if}
  </div>
  {#if refusal}<Notice tone="bad">{t(refusal)}</Notice>{/if}
  {#if latest?.notes.length}<Notice tone="warn">{latest.notes.map((note) => t(note)).join(' ')}</Notice>{/if}
  {#key `${cutting.id} ${index}`}<PatternDetail {cutting} {layout} large />{/key}
</div>

<div class="row foot">
  <Button size="large" icon={ChevronLeft} label={t('Previous pattern')} onclick={() => turn(-1)} />
  <Button size="large" icon={ChevronRight} label={t('Next pattern')} onclick={() => turn(1)} />
  <div class="row grow made" role="status">
    {#if toMark.length > 0}
      <div class="clip">
        <p class="muted small">
          {latest?.finished.length ? t('Mark what goes into stock') : t('Mark the new leftovers')}
        </p>
        <p class="clip ids">{toMark.join(', ')}</p>
      </div>
      <Button icon={Tag} onclick={() => (dialog = 'leftovers')}>{t('Print labels')}</Button>
    {/if}
    {#if latest}
      <Button icon={Tags} onclick={() => (dialog = 'parts')}>
        {latest.finished.length > 0
          ? t('{count, plural, one {Label # finished coil} other {Label # finished coils}}', {
              count: latest.finished.length,
            })
          : t('Label the parts')}
      </Button>
    {/if}
  </div>
  {#if plan.state === 'done' || remaining === 0}
    <strong class="row over">
      <CircleCheck />{plan.state === 'done' ? t('The plan is done') : t('This pattern is cut')}
    </strong>
  {:else}
    {@const disabled = cutting.stale.length > 0 || cutting.state === 'planning' || plan.state === 'planning'}
    {#if layout.kind === 'coil'}
      <Button size="large" icon={Weight} {disabled} onclick={() => (dialog = 'scale')}>
        {t('Scale weights…')}
      </Button>
    {/if}
    <CutButtons {layout} {book} {remaining} oneOnly={Boolean(coil?.trim())} {disabled} oncut={press} />
  {/if}
</div>

{#if dialog === 'leftovers'}
  <PrintDialog subject={{ type: 'leftovers', ids: toMark }} onclose={() => (dialog = undefined)} />
{:else if dialog === 'parts' && latest}
  {@const { job, pattern, count, finished } = latest}
  <PrintDialog
    subject={finished.length > 0
      ? { type: 'finished', planId: plan.id, ids: finished.map(({ id }) => id) }
      : { type: 'sawn', planId: plan.id, job, pattern, count }}
    onclose={() => (dialog = undefined)}
  />
{:else if dialog === 'scale'}
  <ScaleDialog
    {cutting}
    {layout}
    {index}
    coil={coil?.trim() || undefined}
    onbook={(weights) => record(1, weights)}
    onclose={() => (dialog = undefined)}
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
    gap: 14px;
    font-size: 26px;
  }
  .about {
    align-items: end;
    gap: 16px;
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
    height: 76px;
    padding: 0 20px;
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
    gap: 14px;
    padding: 0 12px;
  }
  .ids,
  .over {
    color: var(--good);
    font-size: 22px;
    font-weight: 600;
    line-height: 1.2;
  }
</style>
