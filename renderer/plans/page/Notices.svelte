<!-- The notices and warnings above a plan's patterns. -->
<script lang="ts">
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { undoReplan } from '../actions.ts';
  import type { OpenPlan } from '../open-plan.svelte.ts';
  import PlanWarnings from '../PlanWarnings.svelte';
  import MitreNotice from './MitreNotice.svelte';
  import SetupNotice from './SetupNotice.svelte';
  import TrimNotice from './TrimNotice.svelte';
  import UnplannedNotice from './UnplannedNotice.svelte';
  import WeightNotice from './WeightNotice.svelte';

  const { open, ontray }: { open: OpenPlan; ontray?: () => void } = $props();
  const app = useApp();
  const { t } = app;
  const { detail, cutting, job, working } = $derived(open);
  const onTray = $derived(
    sum(cutting?.plan.unplanned ?? [], ({ aside, quantity }) => (aside ? quantity : 0)),
  );
  const elsewhere = $derived(
    detail?.jobs.find(
      (other) =>
        other !== job && other.state !== 'planning' && (!other.plan || other.plan.status === 'partial'),
    ),
  );
  const isSearching = $derived(job?.state === 'planning');
  const handWork = $derived(
    job?.state === 'draft' && detail?.replanned.includes(job.id) ? job.handWork : undefined,
  );
</script>

<div class="column notices">
  {#if detail}
    <PlanWarnings
      plan={detail}
      {job}
      omit={({ kind }) => kind === 'unplanned' || (kind === 'waiting' && isSearching)}
    />
  {/if}
  {#if handWork}
    <Notice tone={handWork.lost > 0 ? 'warn' : 'neutral'}>
      {#if handWork.kept > 0}
        {t(
          '{kept, plural, one {# pinned or hand-made pattern was} other {# pinned or hand-made patterns were}} kept.',
          handWork,
        )}
      {/if}
      {#if handWork.lost > 0}
        {t(
          '{lost, plural, one {# pinned or hand-made pattern no longer fits the orders, stock or rules, and was} other {# pinned or hand-made patterns no longer fit the orders, stock or rules, and were}} dropped.',
          handWork,
        )}
      {/if}
      {#snippet actions()}
        <Button size="small" onclick={() => app.attempt(() => undoReplan(app, open.id))}>
          {t('Undo planning again')}
        </Button>
      {/snippet}
    </Notice>
  {/if}
  {#if job && detail && open.editable}<SetupNotice plan={detail} material={job.material.id} />{/if}
  {#if job?.failure}<Notice tone="bad">{t(job.failure)}</Notice>{/if}
  {#if onTray > 0}
    <Notice tone="warn">
      {t(
        '{count, plural, one {# part lies on the tray. Place it before the plan is released.} other {# parts lie on the tray. Place them before the plan is released.}}',
        { count: onTray },
      )}
      {#snippet actions()}
        {#if ontray}<Button size="small" onclick={ontray}>{t('Open the layout')}</Button>{/if}
      {/snippet}
    </Notice>
  {:else if detail?.barred}
    <Notice tone="neutral">{t(detail.barred)}</Notice>
  {/if}
  {#if cutting?.plan.unplanned.length && !(isSearching && cutting.pinned.length > 0)}
    <UnplannedNotice {cutting} />
    {#if open.editable && cutting.trimOffers.length > 0}<TrimNotice job={cutting} />{/if}
    {#if detail}<WeightNotice plan={detail} {cutting} />{/if}
  {:else if elsewhere}
    <Notice tone="warn">
      {t('{material} has parts that are not planned.', { material: elsewhere.material.name })}
      {#snippet actions()}<Button size="small" onclick={() => open.showJob(elsewhere.id)}>
          {t('Show')}
        </Button>{/snippet}
    </Notice>
  {/if}
  {#if !job?.closed}
    {#each job?.remarks ?? [] as remark, at (at)}<Notice tone="neutral">{t(remark)}</Notice>{/each}
    {#if cutting}<MitreNotice {cutting} />{/if}
  {/if}
  {#if cutting && cutting.periods.length > 1 && cutting.counted.length === 0 && !cutting.closed}
    <Notice tone="neutral">
      {Object.values(cutting.parts).some(({ postponedTo }) => postponedTo)
        ? t('None of this can be cut in the open period. Plan again when its material has come.')
        : t('None of this is due in the open period. To cut it now, plan it without looking ahead.')}
    </Notice>
  {/if}
  {#if working?.type === 'replan' || working?.type === 'ruleOut'}
    <Notice>
      {t('Looking for a better plan…')}
      {#snippet actions()}
        <Button size="small" onclick={() => app.attempt(() => app.call('drafts.stop', open.target))}>
          {t('Stop', { context: 'verb' })}
        </Button>
      {/snippet}
    </Notice>
  {:else if open.editable && job?.pinned.length}
    <Notice>
      {t('{count, plural, one {# pattern is pinned.} other {# patterns are pinned.}}', {
        count: job.pinned.length,
      })}
      {#snippet actions()}
        <Button size="small" onclick={() => app.attempt(() => open.edit({ type: 'replan' }))}>
          {t('Plan the rest again')}
        </Button>
      {/snippet}
    </Notice>
  {/if}
</div>

<style>
  .notices {
    flex: none;
    gap: 8px;
    max-height: 55%;
    margin-right: 14px;
    overflow: auto;
  }
  .notices:has(:global(*)) {
    margin-bottom: 10px;
  }
</style>
