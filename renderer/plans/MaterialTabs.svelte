<!-- A plan has one job for each material. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import { netFigures } from '../../solver/describe/index.ts';
  import { useApp } from '../app/context.ts';
  import SelectField from '../ui/SelectField.svelte';
  import { countedPatterns, firstUncut } from './cutting.ts';
  import { stockCount } from './names.ts';
  import type { OpenPlan } from './open-plan.svelte.ts';

  interface Props {
    open: OpenPlan;
    /** Whether the table of all materials is in view. Undefined if the screen has no such table. */
    showsAll?: boolean;
    /** Tools for the material in view. */
    children?: Snippet;
  }
  const { open, showsAll, children }: Props = $props();
  const { t } = useApp();
  const jobs = $derived(open.detail?.jobs ?? []);
</script>

<div class="row bar">
  <div class="tabs" role="group" aria-label={t('Material')}>
    {#if showsAll !== undefined && jobs.length > 1}
      <button type="button" aria-pressed={showsAll} onclick={() => open.showJob('all')}>
        <strong>{t('All materials')}</strong>
      </button>
    {/if}
    {#if open.hasManyJobs}
      <div class="choice">
        <SelectField
          label={t('Material in view')}
          hideLabel
          value={showsAll ? ('all' as const) : open.job!.id}
          options={[
            ...(showsAll ? [{ value: 'all' as const, label: t('Choose a material…') }] : []),
            ...jobs.map(({ id, material }) => ({ value: id, label: material.name })),
          ]}
          onchange={(job) => open.showJob(job)}
        />
      </div>
    {/if}
    {#each open.hasManyJobs ? [] : jobs as job (job.id)}
      {@const plan = open.planOf(job)}
      <button
        type="button"
        class="row"
        aria-pressed={!showsAll && job.id === open.job?.id}
        onclick={() => open.showJob(job.id)}
      >
        {#if open.isSearching(job)}
          <LoaderCircle color="var(--muted)" />
        {:else if job.failure || !plan || plan.status === 'partial' || job.waits.some(({ daysLate }) => daysLate > 0)}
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
  {@render children?.()}
</div>

<style>
  .bar {
    flex: none;
    padding: 0 10px;
    background: var(--surface);
    box-shadow: inset 0 -1px var(--line);
  }
  .tabs {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    min-width: 0;
    min-height: 38px;
  }
  .choice {
    width: min(320px, 40vw);
    margin-left: 10px;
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
