<!-- A plan at the machine: one pattern at a time, in large type. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Hammer from '@lucide/svelte/icons/hammer';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Ruler from '@lucide/svelte/icons/ruler';
  import SquareX from '@lucide/svelte/icons/square-x';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import { useApp } from '../app/context.ts';
  import { planAgain, reverseLastCut, withdraw } from '../plans/actions.ts';
  import MaterialTabs from '../plans/MaterialTabs.svelte';
  import { OpenPlan } from '../plans/open-plan.svelte.ts';
  import StateBadge from '../plans/StateBadge.svelte';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Menu from '../ui/Menu.svelte';
  import Screen from '../ui/Screen.svelte';
  import LeftoverFaultDialog, { leftoversInHand } from './LeftoverFaultDialog.svelte';
  import SawPattern from './SawPattern.svelte';
  import SpoiledDialog, { partsCut } from './SpoiledDialog.svelte';

  const { id }: { id: number } = $props();
  const app = useApp();
  const { t } = app;
  const open = new OpenPlan(
    app,
    untrack(() => id),
  );
  const { detail, cutting } = $derived(open);

  let dialog = $state<'spoiled' | 'leftover'>();
  const onclose = (): void => (dialog = undefined);
</script>

<Screen title={t('Plan {id} at the saw', { id })} flush>
  {#snippet tools()}
    {#if detail}
      <progress value={detail.piecesCut} max={detail.pieces || 1} aria-label={t('Stock cut so far')}
      ></progress>
      <StateBadge plan={detail} />
    {/if}
  {/snippet}
  {#snippet actions()}
    {#if detail && cutting}
      <Button
        icon={Undo2}
        disabled={detail.lastCut === undefined}
        onclick={() => reverseLastCut(app, detail)}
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
          {
            label: t('A leftover is short or missing'),
            icon: Ruler,
            disabled: leftoversInHand(cutting).length === 0,
            onselect: () => (dialog = 'leftover'),
          },
          {
            label: t('Plan what remains'),
            icon: RefreshCw,
            disabled: detail.orders.length === 0,
            onselect: () => planAgain(app, detail),
          },
          {
            label: t('Close it half cut'),
            icon: SquareX,
            disabled: detail.state !== 'released' || detail.piecesCut === 0,
            onselect: () => withdraw(app, detail),
          },
        ]}
      />
    {/if}
    <Button icon={ArrowLeft} onclick={() => app.go(`plans/${id}?job=${open.job?.id}`)}>
      {t('Back to the plan')}
    </Button>
  {/snippet}

  <Async query={open.query}>
    <MaterialTabs {open} />
    {#if detail && cutting?.layouts[0]?.period === 1}
      <SawPattern {open} {cutting} plan={detail} />
    {:else}
      <Empty title={t('Nothing of this material is cut in this period')} />
    {/if}
  </Async>
</Screen>

{#if cutting && dialog === 'spoiled'}
  <SpoiledDialog {cutting} {onclose} />
{:else if cutting && dialog === 'leftover'}
  <LeftoverFaultDialog {cutting} {onclose} />
{/if}
