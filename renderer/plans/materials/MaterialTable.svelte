<!-- All materials of a plan at a glance. -->
<script lang="ts">
  import type { PlanDetail, ShopMachine } from '../../../electron/service/api.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import { summariesNow } from '../cutting.ts';
  import type { OpenPlan } from '../open-plan.svelte.ts';
  import PlanWarnings from '../PlanWarnings.svelte';
  import Notice from '../../ui/Notice.svelte';
  import MaterialRow from './MaterialRow.svelte';

  const { open, plan, machines }: { open: OpenPlan; plan: PlanDetail; machines: readonly ShopMachine[] } =
    $props();
  const app = useApp();
  const { t } = app;
  const toBuy = $derived(
    sum(
      plan.jobs.flatMap(({ needs }) => needs),
      (need) => need.toBuy,
    ),
  );
  const isSearching = $derived(plan.jobs.some(({ state }) => state === 'planning'));
</script>

<div class="column all">
  {#if !isSearching}<PlanWarnings {plan} omit={({ kind }) => kind === 'waiting'} />{/if}
  {#if plan.barred}<Notice tone="neutral">{t(plan.barred)}</Notice>{/if}
  <div class="card">
    <table class="table">
      <thead>
        <tr>
          <th>{t('Material')}</th>
          <th class="number">{t('Stock')}</th>
          <th class="number">{t('Cost')}</th>
          <th class="number">{t('To buy')}</th>
          <th>{t('Machine')}</th>
          <th class="number">{t('Machine time')}</th>
          <th>{t('Proof')}</th>
          <th>{t('State')}</th>
          <th><span class="visually-hidden">{t('More actions')}</span></th>
        </tr>
      </thead>
      <tbody>
        {#each plan.jobs as job (job.id)}<MaterialRow {open} {plan} {job} {machines} />{/each}
      </tbody>
      {#if !isSearching}
        <tfoot>
          <tr>
            <th scope="row">{t('Total')}</th>
            <td class="number">{app.format.number(sum(summariesNow(plan), (job) => job.stockPieces))}</td>
            <td class="number">
              {#if plan.summaries.every((job) => job.cost !== undefined)}
                {app.format.money(sum(summariesNow(plan), (job) => job.cost!))}
              {/if}
            </td>
            <td class="number">{toBuy > 0 ? app.format.number(toBuy) : ''}</td>
            <td colspan="5"></td>
          </tr>
        </tfoot>
      {/if}
    </table>
  </div>
</div>

<style>
  .all {
    flex: 1;
    gap: 10px;
    min-height: 0;
    padding: 14px 20px;
    overflow: auto;
  }
  .all > :global(*) {
    flex: none;
  }
  .card {
    padding: 4px 6px;
  }
  tfoot :is(th, td) {
    border: 0;
  }
</style>
