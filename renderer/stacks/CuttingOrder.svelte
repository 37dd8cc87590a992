<!--
  The stack chart and the peak number of open stacks. A new cutting order is saved only if it is within the limit.
-->
<script lang="ts">
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import { phrase } from '../../solver/model/phrase.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import type { Cutting } from '../plans/cutting.ts';
  import type { Edit, OpenPlan } from '../plans/open-plan.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { stackRows } from './stack-rows.ts';
  import StackChart from './StackChart.svelte';
  import { patternDays } from './urgent-first.ts';
  import UrgentFirst from './UrgentFirst.svelte';

  const stackings = { part: phrase('By part'), assembly: phrase('By assembly'), order: phrase('By order') };

  const { open, cutting }: { open: OpenPlan; cutting: Cutting } = $props();
  const app = useApp();
  const { t } = app;

  // Every answer of the service is a new plan object. Only changed patterns or an edit should reset the order shown.
  const patterns = $derived(JSON.stringify(cutting.plan.patterns));
  const count = $derived(cutting.layouts.length);
  let attempts = $state(0);
  let order = $derived((void [patterns, attempts], Array.from({ length: count }, (_, index) => index)));
  let saving = $state(false);

  const rows = $derived(stackRows(cutting, order));
  const days = $derived(patternDays(cutting));
  const peak = $derived(Math.max(...rows.map((row) => row.open)));
  const limit = $derived(cutting.job.machine?.maxOpenStacks ?? Infinity);
  const movable = $derived(open.editable || (cutting.state === 'released' && !cutting.cut.some(Boolean)));
  const hasAssemblies = $derived(Object.values(cutting.parts).some(({ assembly }) => assembly));
  const searching = $derived(open.working !== undefined && open.working.type !== 'reorder');

  async function edit(change: Edit): Promise<void> {
    saving = true;
    await app.attempt(() => open.edit(change));
    attempts++;
    saving = false;
  }

  function saveOrder(): void {
    if (!saving && peak <= limit && order.some((index, at) => index !== at))
      void edit({ type: 'reorder', order });
  }
</script>

<div class="order">
  <div class="row bar">
    <div class="row grow" role="status">
      <h2>
        {t('{count, plural, one {# stack open at a time} other {At most # stacks open}}', { count: peak })}
      </h2>
      {#if searching}
        <Badge tone="accent">{t('Looking for a better plan…')}</Badge>
        <Button size="small" onclick={() => app.attempt(() => app.call('drafts.stop', open.target))}>
          {t('Stop', { context: 'verb' })}
        </Button>
      {:else if peak > limit}
        <Badge tone="bad">{t('Over the limit of {limit}: this order is not saved', { limit })}</Badge>
      {:else if peak <= (cutting.plan.openStacksBound ?? 1)}
        <Badge tone="good">{t('No order needs fewer')}</Badge>
      {/if}
    </div>
    {#if open.editable && cutting.stackBy}
      <Segmented
        label={t('One stack for each')}
        value={cutting.stackBy}
        options={choicesOf(stackings, t).filter(({ value }) => value !== 'assembly' || hasAssemblies)}
        onchange={(by) => edit({ type: 'stackBy', by })}
      />
    {/if}
    {#if movable}<Button icon={Sparkles} onclick={() => edit({ type: 'bestOrder' })}>
        {t('Restore the best order')}
      </Button>{/if}
  </div>
  {#if movable}<UrgentFirst {cutting} onorder={(urgent) => edit({ type: 'reorder', order: urgent })} />{/if}
  <StackChart
    days={new Set(days).size > 1 ? days : undefined}
    {rows}
    {order}
    limit={cutting.job.machine?.maxOpenStacks}
    periods={cutting.periods}
    {movable}
    frozen={saving}
    onorder={(moved) => (order = moved)}
    ondrop={saveOrder}
  />
  <p class="muted small">
    {movable
      ? t('A dot marks each pattern that feeds a stack. Drag a pattern, or press Alt+↑ or Alt+↓, to move it.')
      : t('A dot marks each pattern that feeds a stack. The order is fixed once cutting has begun.')}
  </p>
</div>

<style>
  .order {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .bar {
    flex-wrap: wrap;
    padding: 12px 16px 4px;
  }
  .bar > .grow {
    flex: 1 1 auto;
    white-space: nowrap;
  }
  p {
    padding: 8px 16px;
    border-top: 1px solid var(--line);
  }
</style>
