<!-- Which stacks to set up before a pattern, and which to take away after it. -->
<script lang="ts">
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import { INK } from '../diagrams/colour.ts';
  import type { StackRow } from '../stacks/stack-rows.ts';

  const { cells }: { cells: StackRow['cells'] } = $props();
  const { t } = useApp();
  const MOST_NAMED = 12;
  const changes = $derived([
    { title: phrase('Set up'), stacks: cells.filter(({ opens }) => opens) },
    { title: phrase('Then take away'), stacks: cells.filter(({ closes }) => closes) },
  ]);
</script>

<div class="row changes">
  {#each changes as { title, stacks }, at (at)}
    {#if stacks.length > 0}
      <p class="row">
        <span class="muted">{t(title)}</span>
        {#each stacks.slice(0, MOST_NAMED) as { place, name, colour } (place)}
          <span class="stack clip" style:background={colour} style:color={INK}>
            <strong>{name}</strong> · {t('place {place}', { place: place + 1 })}
          </span>
        {/each}
        {#if stacks.length > MOST_NAMED}<span class="muted">+{stacks.length - MOST_NAMED}</span>{/if}
      </p>
    {/if}
  {/each}
</div>

<style>
  .changes,
  p {
    flex-wrap: wrap;
    gap: 4px 6px;
    font-size: 15px;
  }
  .changes {
    column-gap: 24px;
    min-height: 24px;
  }
  .stack {
    max-width: 24em;
    padding: 1px 8px;
    border-radius: var(--radius);
  }
</style>
