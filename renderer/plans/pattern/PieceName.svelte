<!-- A part or a leftover in a list of cuts, with the details from its order line. -->
<script lang="ts">
  import type { LaidLeftover, LaidPiece, Layout } from '../../../solver/describe/index.ts';
  import { useApp } from '../../app/context.ts';
  import { Wording } from '../../print/wording.ts';
  import type { Cutting } from '../cutting.ts';
  import Swatch from './Swatch.svelte';

  interface Props {
    cutting: Cutting;
    layout: Layout;
    item: LaidPiece | LaidLeftover;
    /** True for the last row of a part, which also shows the number of overs. */
    last?: boolean;
  }
  const { cutting, layout, item, last = true }: Props = $props();
  const app = useApp();
  const words = $derived(new Wording(cutting, app.language));
</script>

{#if item.type === 'part'}
  {@const more = [
    cutting.orderOf(item.part.id),
    words.line(item).assembly,
    ...words.remarks(item),
    last && words.overs(layout, item),
  ]}
  <Swatch of={item} />
  {item.name === item.mark ? '' : item.name}
  <span class="muted">{more.filter(Boolean).join(' · ')}</span>
{:else}
  {app.t('Leftover')}
  {cutting.drawing.leftoverNames?.[item.id]}
{/if}
