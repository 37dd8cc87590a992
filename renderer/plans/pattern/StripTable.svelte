<!-- The strips that come off a slitter, starting at the edge. Equal neighbours share a row. -->
<script lang="ts">
  import { runsOf, samePart, type Item, type Layout } from '../../../solver/describe/index.ts';
  import { useApp } from '../../app/context.ts';
  import { Wording } from '../../print/wording.ts';
  import type { Cutting } from '../cutting.ts';
  import PieceName from './PieceName.svelte';

  const { cutting, layout, items }: { cutting: Cutting; layout: Layout; items: readonly Item[] } = $props();
  const app = useApp();
  const { t } = app;
  const words = $derived(new Wording(cutting, app.language));
  const intermediates = $derived(items.filter(({ type }) => type === 'compartment'));
  const rows = $derived(
    runsOf(items, samePart).map(({ 0: item, length }) => ({
      ...{ item, times: length > 1 ? `${length} × ` : '', weight: words.weight(layout, item) },
      ...(item.type === 'part' ? words.parting(layout, item) : undefined),
    })),
  );
  const facts = $derived(
    (
      [
        ['weight', t('Weight, each')],
        ['coils', t('Parted into')],
        ['length', t('Coil length')],
        ['diameter', t('Outside Ø')],
      ] as const
    ).filter(([fact]) => rows.some((row) => row[fact])),
  );
</script>

<table class="table">
  <thead>
    <tr>
      <th>{t('Piece')}</th>
      <th class="number">{t('Width')}</th>
      {#each facts as [fact, title] (fact)}<th class="number">{title}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as row, at (at)}
      {@const { item } = row}
      <tr>
        <td>
          {#if item.type === 'compartment'}
            {t('Intermediate coil {number} · {name}', {
              number: intermediates.indexOf(item) + 1,
              name: item.class.id,
            })}
          {:else}
            <PieceName {cutting} {layout} {item} />
          {/if}
        </td>
        <td class="number">{row.times}<strong>{words.size(item.dx)}</strong></td>
        {#each facts as [fact] (fact)}<td class="number">{row[fact]}</td>{/each}
      </tr>
    {/each}
  </tbody>
</table>
