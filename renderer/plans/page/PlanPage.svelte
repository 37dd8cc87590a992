<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { tick, untrack } from 'svelte';
  import { useApp } from '../../app/context.ts';
  import LayoutEditor from '../../layout/LayoutEditor.svelte';
  import Async from '../../ui/Async.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Screen from '../../ui/Screen.svelte';
  import { orderName } from '../cutting.ts';
  import MaterialMenu from '../materials/MaterialMenu.svelte';
  import MaterialTable from '../materials/MaterialTable.svelte';
  import MaterialTabs from '../MaterialTabs.svelte';
  import { OpenPlan } from '../open-plan.svelte.ts';
  import PatternDialog from '../pattern/PatternDialog.svelte';
  import PatternList from '../pattern/PatternList.svelte';
  import StateBadge from '../StateBadge.svelte';
  import Figures from './Figures.svelte';
  import Forecast from './Forecast.svelte';
  import Notices from './Notices.svelte';
  import PlanActions from './PlanActions.svelte';
  import Summary from './Summary.svelte';

  const { id }: { id: number } = $props();
  const app = useApp();
  const { t } = app;
  const open = new OpenPlan(
    app,
    untrack(() => id),
  );
  const { detail, cutting } = $derived(open);
  const mayEdit = $derived(
    open.editable && open.working?.type !== 'replan' && open.working?.type !== 'ruleOut',
  );

  const machines = app.query(() => app.call('machines.list'));
  const showsAll = $derived((app.route.params.job ?? (open.hasManyJobs && 'all')) === 'all');

  let forecast = $state(false);
  let list = $state<PatternList>();
  let focus = $state<string>();
  let opened = $state<number>();
  let moving = $state<{ pattern: number; piece?: number }>();

  /** Highlights a part, and scrolls to the first pattern that has it. */
  function find(part: string): void {
    focus = focus === part ? undefined : part;
    if (focus)
      list?.show(
        cutting!.plan.patterns.findIndex(({ pieces }) => pieces.some((piece) => piece.part === part)),
      );
  }

  async function showForecast(wanted: boolean): Promise<void> {
    forecast = wanted;
    await tick();
    if (wanted) list?.show(cutting!.layouts.findIndex(({ period }) => period > 1));
  }

  /** A member of a matched set moves with its set. */
  function move(pattern: number, piece?: number): void {
    const { folded, sets } = cutting!;
    const wholes = folded.plan.patterns[pattern].pieces.flatMap(
      ({ part }, at) => sets?.[part]?.map(() => at) ?? at,
    );
    moving = { pattern, piece: piece && wholes[piece] };
  }

  const pin = (pattern: number, pinned: boolean): Promise<void> =>
    app.attempt(() => open.edit({ type: 'pin', pattern, pinned }));
</script>

<Screen title={t('Plan {id}', { id })} flush>
  {#snippet tools()}
    {#if detail}
      {@const orders = detail.orders.map(orderName).join(', ')}
      <StateBadge plan={detail} />
      <span class="muted clip" title={orders}>{orders}</span>
    {/if}
  {/snippet}
  {#snippet actions()}
    {#if detail}<PlanActions {open} plan={detail} {showsAll} />{/if}
  {/snippet}

  <Async query={open.query}>
    <MaterialTabs {open} {showsAll}>
      {#if detail && open.job && !showsAll}
        {@const { state, machineName } = open.job}
        {#if state !== detail.state && state !== 'planning'}
          <StateBadge plan={{ state, stale: [], pieces: 0, piecesCut: 0 }} />
        {/if}
        <span class="muted small clip machine">{machineName}</span>
        <MaterialMenu
          {open}
          plan={detail}
          job={open.job}
          machines={machines.data ?? []}
          text={t('This material')}
        />
      {/if}
    </MaterialTabs>
    {#if detail && showsAll}
      <MaterialTable {open} plan={detail} machines={machines.data ?? []} />
    {:else}
      {#key open.job?.id}
        {#if cutting}<Figures {open} {cutting} />{/if}
        <div class="work">
          <div class="main">
            <Notices {open} ontray={mayEdit ? () => (moving = { pattern: 0 }) : undefined} />
            {#if cutting}
              <PatternList
                bind:this={list}
                {cutting}
                {forecast}
                focus={cutting.job.parts.some((part) => part.id === focus) ? focus : undefined}
                onopen={(pattern) => (opened = pattern)}
                onpin={mayEdit ? pin : undefined}
                onmove={mayEdit ? move : undefined}
              />
              {#if cutting.periods.length > 1}<Forecast
                  {cutting}
                  bind:unfolded={() => forecast, showForecast}
                />{/if}
            {:else if open.job?.state === 'planning'}
              <Empty icon={LoaderCircle} title={t('Planning…')} />
            {:else}
              <Empty icon={TriangleAlert} title={t('This material has no plan')} />
            {/if}
          </div>
          {#if cutting}<Summary {open} {cutting} {mayEdit} {focus} onfind={find} />{/if}
        </div>
      {/key}
    {/if}
  </Async>
</Screen>

{#if opened !== undefined && cutting?.layouts[opened]}
  <PatternDialog
    {cutting}
    index={opened}
    onturn={(index) => (opened = index)}
    onclose={() => (opened = undefined)}
  />
{/if}
{#if moving && cutting}
  <LayoutEditor {open} {...moving} onclose={() => (moving = undefined)} />
{/if}

<style>
  .machine {
    max-width: 160px;
  }
  .work {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    padding: 14px 4px 0 20px;
  }
</style>
