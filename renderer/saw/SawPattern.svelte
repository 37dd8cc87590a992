<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CheckCheck from '@lucide/svelte/icons/check-check';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Tag from '@lucide/svelte/icons/tag';
  import type { MadeLeftover, PlanDetail } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { firstUncut, type Cutting } from '../plans/cutting.ts';
  import type { OpenPlan } from '../plans/open-plan.svelte.ts';
  import PatternDetail from '../plans/pattern/PatternDetail.svelte';
  import StockLine from '../plans/pattern/StockLine.svelte';
  import RackPlaceField from '../plans/RackPlaceField.svelte';
  import StaleNotice from '../plans/StaleNotice.svelte';
  import PrintDialog from '../print/PrintDialog.svelte';
  import { stackRows } from '../stacks/stack-rows.ts';
  import Button from '../ui/Button.svelte';
  import StackChanges from './StackChanges.svelte';

  const { open, cutting, plan }: { open: OpenPlan; cutting: Cutting; plan: PlanDetail } = $props();
  const app = useApp();
  const { t } = app;

  /** A pattern that the operator has turned to; otherwise the next to cut is shown. */
  let turnedTo = $state.raw<{ job: number; index: number }>();
  let justMade = $state.raw<MadeLeftover[]>([]);
  let printing = $state(false);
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
  const toMark = $derived(
    justMade.filter(({ id }) =>
      plan.jobs.some(({ made }) => made.some((other) => other.id === id && other.onRack)),
    ),
  );

  const turn = (by: number): unknown =>
    (turnedTo = { job: cutting.id, index: (index + by + rows.length) % rows.length });

  async function record(count: number, { detail: clicks }: MouseEvent): Promise<void> {
    // The second half of a double click would book the next piece.
    if (busy || clicks > 1) return;
    busy = true;
    const isLast = count === remaining;
    await app.attempt(async () => {
      const { made, plan: after } = await app.call('plans.cut', {
        job: cutting.id,
        pattern: index,
        count,
        alreadyCut: cut,
        place: place.trim() || undefined,
      });
      open.accept(after);
      justMade = made;
      if (!isLast) return;
      turnedTo = undefined;
      const next = after.jobs.find((job) => firstUncut(job) >= 0);
      if (next && firstUncut(cutting) < 0) open.showJob(next.id);
    });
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
  <StaleNotice {plan} />
  <div class="row heading">
    <h2 aria-live="polite">{t('Pattern {number} of {all}', { number: index + 1, all: rows.length })}</h2>
    <StockLine {cutting} {layout} />
    {#if cutting.job.leftovers}
      <div class="place"><RackPlaceField material={cutting.material.id} bind:place /></div>
    {/if}
  </div>
  <StackChanges cells={rows[index].cells} />
  {#key `${cutting.id} ${index}`}<PatternDetail {cutting} {layout} large />{/key}
</div>

<div class="row foot">
  <Button size="large" icon={ChevronLeft} label={t('Previous pattern')} onclick={() => turn(-1)} />
  <Button size="large" icon={ChevronRight} label={t('Next pattern')} onclick={() => turn(1)} />
  <div class="row grow made" role="status">
    {#if toMark.length > 0}
      <div class="clip">
        <p class="muted small">{t('Mark the new leftovers')}</p>
        <p class="clip ids">{toMark.map(({ id }) => id).join(', ')}</p>
      </div>
      <Button icon={Tag} onclick={() => (printing = true)}>{t('Print labels')}</Button>
    {/if}
  </div>
  {#if plan.state === 'done' || remaining === 0}
    <strong class="row over">
      <CircleCheck />{plan.state === 'done' ? t('The plan is done') : t('This pattern is cut')}
    </strong>
  {:else}
    {@const disabled = plan.stale.length > 0 || plan.state === 'planning'}
    {#if remaining > 1}
      <Button size="large" icon={CheckCheck} {disabled} onclick={(event) => record(remaining, event)}>
        {t('All {all} are cut', { all: layout.count })}
      </Button>
    {/if}
    <Button size="large" variant="primary" icon={Check} {disabled} onclick={(event) => record(1, event)}>
      {layout.count > 1
        ? t('{kind, select, bar {Bar} panel {Sheet} other {Coil}} {number} of {all} is cut', {
            kind: layout.kind,
            number: cut + 1,
            all: layout.count,
          })
        : t('{kind, select, bar {Bar} panel {Sheet} other {Coil}} is cut', { kind: layout.kind })}
    </Button>
  {/if}
</div>

{#if printing}
  <PrintDialog
    subject={{ type: 'leftovers', ids: toMark.map(({ id }) => id) }}
    onclose={() => (printing = false)}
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
  .place {
    flex: none;
    margin-left: auto;
    font-size: 14px;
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
