<script lang="ts">
  import { reasonWithSizes } from '../../../solver/describe/reason-sizes.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Notice from '../../ui/Notice.svelte';
  import type { Cutting } from '../cutting.ts';

  const { cutting }: { cutting: Cutting } = $props();
  const { t } = useApp();
  const MOST_LISTED = 200;
  const { job, plan, format } = $derived(cutting.folded);
  const unplanned = $derived(plan.unplanned.filter(({ quantity, aside }) => quantity > 0 && !aside));
  const parts = $derived(new Map(job.parts.map((part) => [part.id, part])));
</script>

{#if unplanned.length > 0}
  <Notice tone="warn">
    <strong>
      {t('{parts, plural, one {# part is not planned} other {# parts are not planned}}', {
        parts: sum(unplanned, ({ part, quantity }) => quantity * (cutting.sets?.[part]?.length ?? 1)),
      })}
    </strong>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within reach of the keyboard) -->
    <ul tabindex={unplanned.length > 3 ? 0 : undefined} class:long={unplanned.length > 3}>
      {#each unplanned.slice(0, MOST_LISTED) as entry, at (at)}
        {@const part = parts.get(entry.part)!}
        {@const { id, name = id } = part}
        <li>
          {entry.quantity} × {cutting.sets?.[id] ? t('matched set {name}, in one piece', { name }) : name},
          {format.dimensions(part)}: {t(reasonWithSizes(job, part, entry, format.size))}
        </li>
      {/each}
      {#if unplanned.length > MOST_LISTED}<li>…</li>{/if}
    </ul>
  </Notice>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
    overflow-wrap: anywhere;
  }
  .long {
    max-height: 7.5em;
    overflow: auto;
  }
</style>
