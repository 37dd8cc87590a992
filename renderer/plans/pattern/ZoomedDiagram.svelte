<!-- A drawing that fills its pane, and zooms with the buttons or with Ctrl and the wheel. Text keeps its size. -->
<script lang="ts">
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { tick, type ComponentProps } from 'svelte';
  import { useApp } from '../../app/context.ts';
  import PatternDiagram from '../../diagrams/PatternDiagram.svelte';
  import Button from '../../ui/Button.svelte';

  const { magnify = 1, ...diagram }: Omit<ComponentProps<typeof PatternDiagram>, 'width'> = $props();
  const app = useApp();
  const { t } = app;

  const [MOST_ZOOM, SCROLL_BAR, KEY] = [8, 14, 44];
  let pane: HTMLElement;
  let zoom = $state(1);
  let width = $state(0);
  let height = $state(0);
  const isSheet = $derived(diagram.layout.kind === 'panel');

  /** The point at `x`, `y` of the pane stays where it is. */
  async function zoomBy(factor: number, x = width / 2, y = height / 2): Promise<void> {
    const [before, { scrollLeft, scrollTop }] = [zoom, pane];
    zoom = Math.max(1, Math.min(MOST_ZOOM, zoom * factor));
    await tick();
    pane.scrollTo(
      ((scrollLeft + x) * zoom) / before - x,
      isSheet ? ((scrollTop + y) * zoom) / before - y : 0,
    );
  }

  function onwheel(event: WheelEvent): void {
    if (!event.ctrlKey) return;
    event.preventDefault();
    const { left, top } = pane.getBoundingClientRect();
    void zoomBy(event.deltaY < 0 ? 1.2 : 1 / 1.2, event.clientX - left, event.clientY - top);
  }
</script>

<div class="zoomed" class:sheet={isSheet}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within reach of the keyboard) -->
  <div
    class="pane"
    role="group"
    aria-label={t('Drawing')}
    tabindex="0"
    bind:this={pane}
    bind:offsetWidth={width}
    bind:offsetHeight={height}
    {onwheel}
  >
    {#if width > 0}
      <PatternDiagram
        {...diagram}
        {magnify}
        width={Math.floor((zoom * (width - (isSheet ? SCROLL_BAR : 1))) / magnify)}
        maxHeight={isSheet ? Math.max(120, (zoom * (height - KEY)) / magnify) : undefined}
      />
    {/if}
  </div>
  <div class="row tools">
    <Button
      variant="quiet"
      size="small"
      icon={ZoomOut}
      label={t('Zoom out')}
      onclick={() => zoomBy(1 / 1.5)}
    />
    <Button variant="quiet" size="small" title={t('Fit to the window')} onclick={() => zoomBy(0)}>
      {app.format.percent(zoom, 0)}
    </Button>
    <Button variant="quiet" size="small" icon={ZoomIn} label={t('Zoom in')} onclick={() => zoomBy(1.5)} />
  </div>
</div>

<style>
  .zoomed {
    display: flex;
    flex: none;
    flex-direction: column;
    min-width: 0;
  }
  .sheet,
  .sheet .pane {
    flex: 1 1 0;
    min-height: 0;
  }
  .pane {
    overflow: auto;
    line-height: 0;
  }
  .tools {
    justify-content: end;
    gap: 0;
    margin-top: 2px;
  }
</style>
