<!-- The plan's warnings for the material in view. -->
<script lang="ts">
  import type { PlanDetail, PlanJob } from '../../electron/service/api.ts';
  import { joined, listed } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import PlanWarnings from '../plans/PlanWarnings.svelte';
  import Notice from '../ui/Notice.svelte';
  import { uncutPatterns } from './progress.ts';

  const { plan, job, byItself }: { plan: PlanDetail; job: PlanJob; byItself: boolean } = $props();
  const { t } = useApp();
  const { stale, stalePatterns } = $derived(job);
  /** Released work is cut pattern by pattern, so a piece that has changed stops only the patterns that need it. */
  const canGoOn = $derived(job.state === 'released' && stalePatterns.length < uncutPatterns(job).length);
</script>

<div class="column warnings">
  <PlanWarnings
    {plan}
    {job}
    {byItself}
    omit={({ kind }) => kind === 'outOfDate' && (canGoOn || job.state === 'done')}
  />
  {#if canGoOn && stale.length > 0}
    <Notice tone="warn">
      {t(joined(stale))}
      {#if stalePatterns.length > 0}
        {t(
          '{count, plural, one {Pattern {numbers} needs} other {Patterns {numbers} need}} a new plan. The others can be cut.',
          { count: stalePatterns.length, numbers: listed(stalePatterns.map((at) => String(at + 1))) },
        )}
      {/if}
    </Notice>
  {/if}
</div>

<style>
  .warnings {
    flex: none;
    gap: 4px;
  }
  .warnings:not(:has(:global(*))) {
    display: none;
  }
</style>
