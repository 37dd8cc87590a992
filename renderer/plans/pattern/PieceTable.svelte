<!-- The pieces of a bar or a coil from its start. Equal neighbours share a row. -->
<script lang="ts">
  import type { BarCut, Layout } from '../../../solver/describe/index.ts';
  import { useApp } from '../../app/context.ts';
  import type { Cutting } from '../cutting.ts';
  import Swatch from './Swatch.svelte';

  type Step = Pick<BarCut, 'item' | 'size'> & { at?: number };

  const { cutting, layout, steps }: { cutting: Cutting; layout: Layout; steps: readonly Step[] } = $props();
  const { t } = useApp();
  const { format } = $derived(cutting);
  const weight = $derived(cutting.stockFacts(layout.stock).weight);
  const intermediates = $derived(steps.flatMap(({ item }) => (item?.type === 'compartment' ? [item] : [])));

  const runs = $derived.by(() => {
    const partOf = ({ item }: Step): unknown => item?.type === 'part' && item.part;
    const found: Step[][] = [];
    for (const [at, step] of steps.entries()) {
      if (at > 0 && partOf(step) && partOf(step) === partOf(steps[at - 1]))
        found[found.length - 1].push(step);
      else found.push([step]);
    }
    return found;
  });
</script>

<table class="table">
  <thead>
    <tr>
      <th>{t('Piece')}</th>
      <th class="number">{t('Size')}</th>
      {#if layout.kind === 'bar'}<th class="ends">{t('Ends at')}</th>{/if}
      {#if weight}<th class="number">{t('Weight')}</th>{/if}
    </tr>
  </thead>
  <tbody>
    {#each runs as run, at (at)}
      {@const [{ item, size }] = run}
      {@const times = run.length > 1 ? `${run.length} × ` : ''}
      <tr class:muted={!item}>
        <td>
          {#if item?.type === 'part'}
            <Swatch of={item} />
            {item.name} <span class="muted">{cutting.orderOf(item.part.id)}</span>
          {:else if item?.type === 'compartment'}
            {t('Intermediate coil {number} · {name}', {
              number: intermediates.indexOf(item) + 1,
              name: item.class.id,
            })}
          {:else if item}
            {t('Leftover')} {cutting.drawing.leftoverNames?.[item.id]}
          {:else}
            {t('Trim')}
          {/if}
        </td>
        <td class="number">{times}<strong>{format.size(size)}</strong></td>
        {#if layout.kind === 'bar'}
          <td class="muted ends">{run.map((step) => format.size(step.at!)).join(' · ')}</td>
        {/if}
        {#if weight}<td class="number">{times}{format.weight((weight * size) / layout.whole.dx)}</td>{/if}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .ends {
    width: 40%;
    padding-left: 36px;
  }
</style>
