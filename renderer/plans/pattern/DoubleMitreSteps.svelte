<!-- The work at a double-mitre saw: one row for each part, with its length and both angles. -->
<script lang="ts">
  import { doubleMitreCuts, type Layout } from '../../../solver/describe/index.ts';
  import { useApp } from '../../app/context.ts';
  import { Wording } from '../../print/wording.ts';
  import type { Cutting } from '../cutting.ts';
  import PieceName from './PieceName.svelte';

  const { cutting, layout }: { cutting: Cutting; layout: Layout } = $props();
  const app = useApp();
  const { t } = app;
  const words = $derived(new Wording(cutting, app.language));
  const note = $derived(words.mitreNote(layout));
  const cuts = $derived(doubleMitreCuts(layout));
  const last = $derived(new Map(cuts.map(({ piece }) => [piece.part, piece])));
  const turns = $derived(cuts.some(({ turn }) => turn));
</script>

{#if note}<p class="muted">{note}</p>{/if}
<table class="table">
  <thead>
    <tr>
      <th class="number narrow">{t('No.')}</th>
      {#if turns}<th class="narrow">{t('Before the cut')}</th>{/if}
      <th class="number narrow">{t('Length')}</th>
      <th class="number narrow">{t('Left head')}</th>
      <th class="number narrow">{t('Right head')}</th>
      <th>{t('Piece')}</th>
    </tr>
  </thead>
  <tbody>
    {#each cuts as cut (cut.number)}
      {@const { piece } = cut}
      <tr>
        <td class="number muted">{cut.number}</td>
        {#if turns}<td class="narrow"><strong>{cut.turn ? t('Turn over') : ''}</strong></td>{/if}
        {#each [words.size(piece.dx), ...words.headAngles(cut)] as setting, at (at)}
          <td class="number"><strong>{setting}</strong></td>
        {/each}
        <td><PieceName {cutting} {layout} item={piece} last={last.get(piece.part) === piece} /></td>
      </tr>
    {/each}
    {#each layout.leftovers as item (item.id)}
      <tr>
        <td colspan={turns ? 2 : 1}></td>
        <td class="number">{words.size(item.dx)}</td>
        <td colspan="2"></td>
        <td><PieceName {cutting} {layout} {item} /></td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .narrow {
    width: 1%;
    white-space: nowrap;
  }
</style>
