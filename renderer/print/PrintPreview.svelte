<!-- The pages as they will print; only those in view are drawn. -->
<script lang="ts">
  import VirtualList from '../ui/VirtualList.svelte';
  import { PIXELS_PER_MM, type Printout } from './layout/page.ts';
  import PageView from './PageView.svelte';

  const { printout, label }: { printout: Printout; label: string } = $props();
  const GAP = 16;
  let width = $state(0);

  const scaleOf = (at: number): number =>
    Math.min(PIXELS_PER_MM, Math.max(1, width - 3 * GAP) / printout.paper(at).width);
</script>

<div class="preview" bind:clientWidth={width}>
  <VirtualList
    count={printout.count}
    rowHeight={(at) => Math.ceil(printout.paper(at).height * scaleOf(at)) + GAP}
    role="group"
    aria-label={label}
  >
    {#snippet row(at)}
      <div class="sheet" style:width="{printout.paper(at).width * scaleOf(at)}px">
        <PageView page={printout.page(at)} id="preview-{at}" guides />
      </div>
    {/snippet}
  </VirtualList>
</div>

<style>
  .preview {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    border-radius: var(--radius);
    background: light-dark(#dfe3e9, #0d1015);
  }
  .sheet {
    margin: 12px auto 0;
    background: #fff;
    box-shadow: 0 1px 4px #0005;
    font: initial;
  }
  .sheet > :global(svg) {
    display: block;
    width: 100%;
    height: auto;
  }
</style>
