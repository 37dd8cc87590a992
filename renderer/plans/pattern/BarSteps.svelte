<!-- The cuts of a bar from its start. Repeated equal cuts share one row. -->
<script lang="ts">
  import { barCuts, runsOf, samePart, type Layout } from '../../../solver/describe/index.ts';
  import { useApp } from '../../app/context.ts';
  import { Wording } from '../../print/wording.ts';
  import type { Cutting } from '../cutting.ts';
  import PieceName from './PieceName.svelte';

  const { cutting, layout }: { cutting: Cutting; layout: Layout } = $props();
  const app = useApp();
  const { t } = app;
  const words = $derived(new Wording(cutting, app.language));
  const mitres = $derived(words.mitreNote(layout));
  const runs = $derived(
    runsOf(
      barCuts(layout),
      (cut, before) =>
        samePart(cut.item, before.item) &&
        cut.angle === before.angle &&
        !before.turn &&
        (!mitres || cut.sawn),
    ),
  );
  const turns = $derived(runs.some(([{ turn }]) => turn));
</script>

{#if mitres}<p class="muted">{mitres}</p>{/if}
<table class="table">
  <thead>
    <tr>
      <th class="number narrow">{t('No.')}</th>
      {#if turns}<th class="narrow">{t('Before the cut')}</th>{/if}
      {#if mitres}
        <th class="number narrow">{t('Saw angle')}</th>
        <th class="number narrow">{t('Stop', { context: 'of a saw' })}</th>
      {/if}
      <th>{t('Piece')}</th>
      <th class="number">{t('Size')}</th>
      {#if !mitres}<th class="ends">{t('Ends at')}</th>{/if}
    </tr>
  </thead>
  <tbody>
    {#each runs as run, at (at)}
      {@const [cut] = run}
      {@const { item, number } = cut}
      <tr class:muted={!item}>
        <td class="number narrow muted">
          {run.length > 1 ? `${number}–${number + run.length - 1}` : number}
        </td>
        {#if turns}<td class="narrow"><strong>{cut.turn ? t('Turn over') : ''}</strong></td>{/if}
        {#if mitres}
          <td class="number"><strong>{cut.sawn ? words.sawAngle(layout, cut) : '–'}</strong></td>
          <td class="number"><strong>{cut.stop ? words.size(cut.stop) : '–'}</strong></td>
        {/if}
        <td>
          {#if item && item.type !== 'compartment'}
            <PieceName
              {cutting}
              {layout}
              {item}
              last={runs.findLast(([other]) => samePart(other.item, item)) === run}
            />
          {:else}
            {number === 1 ? t('Trim') : t('Waste')}
          {/if}
        </td>
        <td class="number">
          {#if item || !mitres || cut.size > layout.kerf}
            {run.length > 1 ? `${run.length} × ` : ''}<svelte:element this={mitres ? 'span' : 'strong'}>
              {words.size(cut.size)}
            </svelte:element>
          {/if}
        </td>
        {#if !mitres}<td class="muted ends">{run.map((step) => words.size(step.at)).join(' · ')}</td>{/if}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .narrow {
    width: 1%;
    white-space: nowrap;
  }
  .ends {
    width: 40%;
    padding-left: 36px;
  }
</style>
