<!-- What a line comes to: what is wrong with it, how far it has got, its size before banding, or its strips and their weight. -->
<script lang="ts">
  import type { Column, OrderLine } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import type { Format } from '../app/format.ts';
  import Badge from '../ui/Badge.svelte';

  const { line, format }: { line: OrderLine; format: Format } = $props();
  const { t } = useApp();
  const { part, done, released } = $derived(line);
  /** An empty cell may be about to be filled. */
  const fault = $derived(Object.entries(line.errors).find(([column]) => line.cells[column as Column])?.[1]);
  const EDGES = ['top', 'bottom', 'left', 'right'];
</script>

{#if fault}
  <span class="clip small fault" title={t(fault)}>{t(fault)}</span>
{:else if part && done >= part.quantity}
  <Badge tone="good">{t('Cut', { context: 'state of a part' })}</Badge>
{:else if part && done > 0}
  <Badge tone="accent">{t('{done} of {all} cut', { done, all: part.quantity })}</Badge>
{:else if released > 0}
  <Badge tone="accent">{t('Released')}</Badge>
{:else if part?.banding}
  <i
    style={EDGES.map((edge, at) => (part.banding?.[at] === null ? '' : `border-${edge}: 2.5px solid`)).join(
      ';',
    )}
  ></i>
  <span class="clip muted small" title={t('The size to cut, which allows for the bands')}>
    {t('cut {size}', { size: `${format.size(part.length ?? 0)} × ${format.size(part.width ?? 0)}` })}
  </span>
{:else if part?.weight}
  <span class="clip muted small">
    {t('{count, plural, one {# strip} other {# strips}}', { count: part.quantity })} · {format.weight(
      part.weight,
    )}
  </span>
{/if}

<style>
  .fault {
    color: var(--bad);
  }
  i {
    flex: none;
    width: 20px;
    height: 13px;
    border: 1px solid var(--line-strong);
    color: var(--accent);
  }
</style>
