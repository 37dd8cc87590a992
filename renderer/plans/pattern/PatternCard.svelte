<script lang="ts" module>
  import { weightCut, type Layout } from '../../../solver/describe/index.ts';
  import { draw } from '../../diagrams/draw.ts';
  import type { DrawingOptions } from '../../diagrams/drawing.ts';
  import type { Cutting } from '../cutting.ts';

  const [PADDING, HEAD, GAP, PART_ROW, PART_LIST] = [14, 40, 10, 22, 230];

  export interface CardActions {
    onopen: (pattern: number) => void;
    /** `onpin` and `onmove` are given only for a draft. */
    onpin?: (pattern: number, pinned: boolean) => void;
    onmove?: (pattern: number, piece?: number) => void;
  }

  const hasPartList = (layout: Layout, width: number): boolean =>
    layout.kind === 'panel' && width > 3.2 * PART_LIST;

  function drawingOptions(cutting: Cutting, layout: Layout, width: number): DrawingOptions {
    const room = width - 2 * PADDING - 2 - (hasPartList(layout, width) ? PART_LIST + PADDING : 0);
    return { ...cutting.drawing, layout, width: room, maxHeight: 420, beside: cutting.largest };
  }

  export const cardHeight = (cutting: Cutting, layout: Layout, width: number): number =>
    HEAD + draw(drawingOptions(cutting, layout, width)).height + PADDING + GAP;
</script>

<script lang="ts">
  import ArrowRightLeft from '@lucide/svelte/icons/arrow-right-left';
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import Pin from '@lucide/svelte/icons/pin';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import PatternDiagram from '../../diagrams/PatternDiagram.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import StockLine from './StockLine.svelte';
  import Swatch from './Swatch.svelte';

  interface Props extends CardActions {
    cutting: Cutting;
    index: number;
    width: number;
    focus?: string;
  }
  const { cutting, index, width, focus, onopen, onpin, onmove }: Props = $props();
  const { t } = useApp();

  const layout = $derived(cutting.layouts[index]);
  const { number, kind, count, parts } = $derived(layout);
  const { format } = $derived(cutting);
  const overs = $derived(sum(parts, (line) => line.overs));
  const pinned = $derived(cutting.pinned.includes(index));
  const cut = $derived(cutting.cut[index] ?? 0);
  // This comes from the stored plan, which is out of date during a search.
  const waiting = $derived(cutting.state === 'planning' ? undefined : cutting.waiting[index]);
  const options = $derived(drawingOptions(cutting, layout, width));
  const rows = $derived(Math.floor(draw(options).height / PART_ROW));
  const listed = $derived(
    parts
      .toSorted((a, b) => a.partIndex - b.partIndex)
      .slice(0, parts.length > rows ? Math.max(0, rows - 1) : rows),
  );
  const taken = $derived(kind === 'coil' && weightCut(cutting, layout));
  const waste = $derived(
    taken
      ? format.weight((taken * layout.waste) / layout.whole.dx)
      : kind === 'panel'
        ? format.amount(kind, layout.waste)
        : `${format.size(layout.waste)} ${format.unitName}`,
  );

  const figures = $derived(
    t('Yield {share} · waste {waste}', { share: format.percent(layout.yield), waste }),
  );

  function onclick({ target }: MouseEvent): void {
    const piece = (target as Element).closest<SVGElement>('[data-piece]')?.dataset.piece;
    if (piece && onmove) onmove(index, Number(piece));
    else onopen(index);
  }
</script>

<article
  aria-label={t('Pattern {number}', { number })}
  class:pinned
  style:width="{width}px"
  style:padding="0 {PADDING}px"
  style:margin-bottom="{GAP}px"
>
  <div class="row" style:height="{HEAD - 2}px">
    <span class="order">{number}</span>
    <span class="row grow facts">
      <StockLine {cutting} {layout} />
      {#if layout.period > 1}<Badge tone="accent">{cutting.periods[layout.period - 1]}</Badge>{/if}
      {#if waiting}<Badge tone="warn">
          {waiting.count < count - cut
            ? t('{count, plural, one {# waits} other {# wait}} until {day}', {
                count: waiting.count,
                day: format.date(waiting.until),
              })
            : t('Waits until {day}', { day: format.date(waiting.until) })}
        </Badge>{/if}
      {#if cut > 0}<Badge tone={cut < count ? 'warn' : 'good'}>
          {t('{cut} of {all} cut', { cut, all: count })}
        </Badge>{/if}
      {#if cutting.closed && cut === 0}<Badge tone="warn">{t('Not cut')}</Badge>{/if}
      {#if overs > 0}<Badge>{t('{overs, plural, one {# over} other {# overs}}', { overs })}</Badge>{/if}
    </span>
    <span class="muted small clip yield" title={figures}>{figures}</span>
    <span class="row tools">
      {#if onpin}
        <Button
          variant={pinned ? 'primary' : 'quiet'}
          size="small"
          icon={Pin}
          label={t('Pin pattern {number}', { number })}
          aria-pressed={pinned}
          onclick={() => onpin(index, !pinned)}
        />
      {/if}
      {#if onmove}
        <Button
          variant="quiet"
          size="small"
          icon={ArrowRightLeft}
          label={t('Move a part of pattern {number}', { number })}
          onclick={() => onmove(index)}
        />
      {/if}
      <Button
        variant="quiet"
        size="small"
        icon={Maximize2}
        label={t('Cuts of pattern {number}', { number })}
        onclick={() => onopen(index)}
      />
    </span>
  </div>
  <div class="body" style:gap="{PADDING}px">
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions (the buttons above do the same) -->
    <div class="picture" class:movable={onmove} {onclick}><PatternDiagram {...options} {focus} /></div>
    {#if hasPartList(layout, width)}
      <ul class="grow small">
        {#each listed as line (line.part.id)}
          <li class="row" style:height="{PART_ROW}px">
            <Swatch of={line} />
            <span class="grow clip" title={line.name}>
              {line.name === line.mark ? '' : line.name}
              <span class="muted">
                {cutting.parts[line.part.id]?.assembly}
                {cutting.orderOf(line.part.id)}
              </span>
            </span>
            <span class="muted number">{line.each} ×</span>
          </li>
        {/each}
        {#if listed.length < parts.length}<li class="muted">
            {t('and {count} more', { count: parts.length - listed.length })}
          </li>{/if}
      </ul>
    {/if}
  </div>
</article>

<style>
  article {
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  .pinned {
    border-color: var(--accent);
  }
  .order {
    flex: none;
    min-width: 22px;
    padding: 2px 5px;
    border-radius: 11px;
    background: var(--sunken);
    color: var(--muted);
    font-size: 12px;
    font-weight: 600;
    text-align: center;
  }
  /* If the row is too narrow, the yield shrinks first. The buttons never shrink. */
  .facts {
    flex: 1 1 auto;
    overflow: hidden;
  }
  .yield {
    flex: 0 1000 auto;
  }
  .tools {
    flex: none;
    gap: 2px;
    margin-right: -4px;
  }
  .body,
  .picture {
    display: flex;
  }
  .picture {
    cursor: zoom-in;
  }
  .movable :global([data-piece]) {
    cursor: pointer;
  }
  .movable :global([data-piece]:hover rect) {
    stroke: var(--accent);
    stroke-width: 2;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
