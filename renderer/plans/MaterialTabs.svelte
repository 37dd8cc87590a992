<!-- A plan has one job for each material. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { netFigures } from '../../solver/describe/index.ts';
  import { useApp } from '../app/context.ts';
  import { countedPatterns, firstUncut } from './cutting.ts';
  import { stockCount } from './names.ts';
  import type { OpenPlan } from './open-plan.svelte.ts';

  const { open }: { open: OpenPlan } = $props();
  const { t } = useApp();
</script>

<div class="tabs" role="group" aria-label={t('Material')}>
  {#each open.detail?.jobs ?? [] as job (job.id)}
    {@const plan = open.planOf(job)}
    <button
      type="button"
      class="row"
      aria-pressed={job.id === open.job?.id}
      onclick={() => open.showJob(job.id)}
    >
      {#if open.isSearching(job)}
        <LoaderCircle color="var(--muted)" />
      {:else if job.failure || !plan || plan.status === 'partial'}
        <TriangleAlert color="var(--warn)" />
      {:else if job.cut.some(Boolean) && firstUncut(job) < 0}
        <CircleCheck color="var(--good)" />
      {/if}
      <strong>{job.material.name}</strong>
      {#if plan}
        <span class="muted small">
          {t(stockCount(job.job.kind, netFigures(job.job, countedPatterns(job, plan)).stockPieces))}
        </span>
      {/if}
    </button>
  {/each}
</div>

<style>
  .tabs {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    max-height: 116px;
    padding: 0 10px;
    overflow: auto;
    background: var(--surface);
    box-shadow: inset 0 -1px var(--line);
  }
  button {
    gap: 6px;
    height: 38px;
    padding: 0 10px;
    border: 0;
    outline-offset: -3px;
    background: none;
    color: var(--muted);
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover {
    color: var(--text);
  }
  button[aria-pressed='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
  :global(.lucide-loader-circle) {
    animation: turn 1.1s linear infinite;
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
