<!-- Work at the machine, one pattern at a time, in large type: a plan, or with `?machine=` that machine's queue. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Hammer from '@lucide/svelte/icons/hammer';
  import SquareSlash from '@lucide/svelte/icons/square-slash';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Ruler from '@lucide/svelte/icons/ruler';
  import SquareX from '@lucide/svelte/icons/square-x';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import type { ScheduledWork } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { planAgain, planMaterialAgain, reverseLastCut, withdraw } from '../plans/actions.ts';
  import MaterialTabs from '../plans/MaterialTabs.svelte';
  import { OpenPlan } from '../plans/open-plan.svelte.ts';
  import StateBadge from '../plans/StateBadge.svelte';
  import DamagedDialog from '../rack/defects/DamagedDialog.svelte';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Menu from '../ui/Menu.svelte';
  import Screen from '../ui/Screen.svelte';
  import LeftoverFaultDialog, { leftoversInUse } from './LeftoverFaultDialog.svelte';
  import { firstReady, machineOf, nextMaterial, nextWork } from './progress.ts';
  import QueueBar from './QueueBar.svelte';
  import SawPattern from './SawPattern.svelte';
  import SpoiledDialog, { partsCut } from './SpoiledDialog.svelte';

  const { id }: { id: number } = $props();
  const app = useApp();
  const { t } = app;
  const open = new OpenPlan(
    app,
    untrack(() => id),
  );
  const { detail, job, cutting } = $derived(open);

  const followsQueue = $derived(app.route.params.machine !== undefined);
  const machine = $derived(followsQueue ? Number(app.route.params.machine) || null : job && machineOf(job));
  const needsQueue = $derived(followsQueue || (job !== undefined && firstReady(job) === undefined));
  const queue = app.query(() =>
    needsQueue && machine !== undefined ? app.call('schedule.queue', { machine }) : undefined,
  );
  /** In a queue, the plan's other materials may be on other machines, so actions concern only the one in view. */
  const only = $derived(
    followsQueue && detail?.state !== 'done' && detail?.jobs.length !== 1 ? job : undefined,
  );
  const lastCut = $derived(followsQueue ? job?.lastCut : detail?.lastCut);

  const showWork = (work: ScheduledWork): void =>
    app.go(`plans/${work.plan}/saw?job=${work.job}&machine=${machine ?? 0}`);

  const nextInPlan = $derived(followsQueue || !detail || !job ? undefined : nextMaterial(detail, job));
  const next = $derived.by(() => {
    if (nextInPlan) return { name: nextInPlan.material.name, show: showNextInPlan };
    const work = job && queue.data && nextWork(queue.data.queue, job.id, app.status.today);
    return work && { name: work.materialName, show: () => showWork(work) };
  });

  function showNextInPlan(): void {
    if (nextInPlan) open.showJob(nextInPlan.id);
  }

  let pattern = $state<SawPattern>();
  const toCut = $derived(pattern?.stockToCut());
  let dialog = $state<'spoiled' | 'leftover' | 'damaged'>();
  const onclose = (): void => (dialog = undefined);
</script>

{#snippet progress()}
  {#if detail}
    <progress value={detail.piecesCut} max={detail.pieces || 1} aria-label={t('Stock cut so far')}></progress>
    <StateBadge plan={detail} />
  {/if}
{/snippet}

<Screen title={t('Plan {id} at the saw', { id })} flush>
  {#snippet actions()}
    {#if detail && cutting}
      <Button
        icon={Undo2}
        disabled={lastCut === undefined}
        onclick={() => reverseLastCut(app, { ...detail, lastCut })}
      >
        {t('Undo the last cut')}
      </Button>
      <Menu
        text={t('Something went wrong')}
        icon={TriangleAlert}
        items={[
          {
            label: t('A part is spoiled'),
            icon: Hammer,
            disabled: partsCut(cutting).length === 0,
            onselect: () => (dialog = 'spoiled'),
          },
          ...(cutting.job.kind === 'coil'
            ? []
            : [
                {
                  label: t('This piece is damaged'),
                  icon: SquareSlash,
                  disabled: !toCut || !cutting.stock[toCut.id] || cutting.state === 'planning',
                  onselect: () => (dialog = 'damaged'),
                },
              ]),
          {
            label: t('A leftover is short or missing'),
            icon: Ruler,
            disabled: leftoversInUse(cutting).length === 0,
            onselect: () => (dialog = 'leftover'),
          },
          {
            label: t('Plan what remains'),
            icon: RefreshCw,
            disabled: detail.orders.length === 0,
            onselect: () => (only ? planMaterialAgain(app, only.id) : planAgain(app, detail)),
          },
          {
            label: t('Close it half cut'),
            icon: SquareX,
            disabled: (only ?? detail).state !== 'released' || lastCut === undefined,
            onselect: () => withdraw(app, detail, only),
          },
        ]}
      />
    {/if}
    <Button icon={ArrowLeft} onclick={() => app.go(followsQueue ? 'today' : `plans/${id}?job=${job?.id}`)}>
      {followsQueue ? t('Today') : t('Back to the plan')}
    </Button>
  {/snippet}

  <Async query={open.query}>
    {#if !followsQueue || queue.error}
      <MaterialTabs {open} children={progress} />
    {:else if queue.data && job}
      <QueueBar machine={queue.data} {job} onchoose={showWork} children={progress} />
    {/if}
    {#if detail && cutting?.layouts[0]?.period === 1}
      <SawPattern
        bind:this={pattern}
        {open}
        {cutting}
        plan={detail}
        byItself={only !== undefined}
        {next}
        onfinished={showNextInPlan}
      />
    {:else}
      <Empty title={t('Nothing of this material is cut in this period')} />
    {/if}
  </Async>
</Screen>

{#if cutting && dialog === 'spoiled'}
  <SpoiledDialog {cutting} {onclose} />
{:else if cutting && toCut && dialog === 'damaged'}
  <DamagedDialog plan={id} {cutting} entry={toCut} {onclose} />
{:else if cutting && dialog === 'leftover'}
  <LeftoverFaultDialog {cutting} {onclose} />
{/if}

<style>
  progress {
    flex: none;
    width: min(160px, 8vw);
  }
</style>
