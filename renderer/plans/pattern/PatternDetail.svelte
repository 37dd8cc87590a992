<!-- One pattern in full: its drawing, and what the operator does. -->
<script lang="ts">
  import { barCuts, panelCuts, slitting, type Layout } from '../../../solver/describe/index.ts';
  import { useApp } from '../../app/context.ts';
  import { Wording } from '../../print/wording.ts';
  import Notice from '../../ui/Notice.svelte';
  import type { Cutting } from '../cutting.ts';
  import BarSteps from './BarSteps.svelte';
  import CoilSteps from './CoilSteps.svelte';
  import DoubleMitreSteps from './DoubleMitreSteps.svelte';
  import PanelSteps from './PanelSteps.svelte';
  import RoundingNote from './RoundingNote.svelte';
  import ZoomedDiagram from './ZoomedDiagram.svelte';

  interface Props {
    cutting: Cutting;
    layout: Layout;
    /** For reading from a few steps away. */
    large?: boolean;
  }
  const { cutting, layout, large }: Props = $props();
  const app = useApp();
  const { t } = app;

  let step = $state(0);
  const cuts = $derived(layout.kind === 'panel' ? panelCuts(layout) : undefined);
  const magnify = $derived(large ? { bar: 1.8, coil: 1.4, panel: 1.25 }[layout.kind] : 1);
  const words = $derived(new Wording(cutting, app.language));
  const caution = $derived(words.partRun(layout) || words.defectNote(layout));
  const sizes = $derived([
    ...[layout.whole, ...layout.pieces, ...layout.leftovers].flatMap(({ dx, dy }) => [dx, dy]),
    ...(cuts?.map(({ size }) => size) ??
      (layout.kind === 'bar'
        ? barCuts(layout).flatMap(({ at, stop }) => (layout.pieces.some(({ angles }) => angles) ? stop : at))
        : slitting(layout).first.knives)),
  ]);
</script>

{#if caution}<Notice tone="warn">{caution}</Notice>{/if}
<div class="detail" class:large class:sheet={cuts}>
  <ZoomedDiagram {...cutting.drawing} {layout} numbered {magnify} step={step || undefined} />
  {#if cuts}
    <div class="column side"><PanelSteps {cutting} {layout} {cuts} bind:step /></div>
  {:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within reach of the keyboard) -->
    <div class="below" role="group" aria-label={t('Cuts')} tabindex="0">
      {#if layout.doubleMitre}
        <DoubleMitreSteps {cutting} {layout} />
      {:else if layout.kind === 'bar'}
        <BarSteps {cutting} {layout} />
      {:else}
        <CoilSteps {cutting} {layout} />
      {/if}
    </div>
  {/if}
</div>
<RoundingNote format={cutting.format} {sizes} />

<style>
  .detail {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 4px 16px;
    min-height: 0;
  }
  .sheet {
    flex-direction: row;
  }
  .side {
    width: min(25em, 36%);
    gap: 8px;
  }
  .below {
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
  .large {
    font-size: 18px;
  }
  .large .below > :global(table) {
    font-size: 24px;
  }
</style>
