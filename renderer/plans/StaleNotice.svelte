<script lang="ts">
  import type { PlanDetail } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { planAgain } from './actions.ts';

  const { plan }: { plan: PlanDetail } = $props();
  const app = useApp();
  const { t } = app;
  const MOST_REASONS = 4;
  const reasons = $derived([...plan.stale, ...(plan.changes ?? [])]);
</script>

{#if reasons.length > 0}
  <Notice tone="warn">
    <strong>
      {plan.stale.length > 0
        ? t('This plan is out of date and cannot be booked as it stands.')
        : t('Orders have changed since this plan was released.')}
    </strong>
    {#each reasons.slice(0, MOST_REASONS) as reason, at (at)}<p>{t(reason)}</p>{/each}
    {#if reasons.length > MOST_REASONS}<p>…</p>{/if}
    {#snippet actions()}
      <Button size="small" onclick={() => planAgain(app, plan)}>
        {plan.piecesCut > 0 ? t('Plan what remains') : t('Plan again')}
      </Button>
    {/snippet}
  </Notice>
{/if}
