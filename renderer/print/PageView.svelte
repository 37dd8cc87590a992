<!-- One page as an SVG at its true size, which needs no style sheet. -->
<script lang="ts">
  import { svgText } from '../../solver/describe/printable.ts';
  import { pixel } from '../diagrams/drawing.ts';
  import PatternDiagram from '../diagrams/PatternDiagram.svelte';
  import { PIXELS_PER_MM, type Mark, type Page } from './layout/page.ts';
  import { FONT_FAMILY } from './layout/text.ts';

  /** `id` is unique in the document, as the diagrams' hatching needs. */
  const { page, id, guides }: { page: Page; id: string; guides?: boolean } = $props();

  /** Groups only move and scale their marks, so they are flattened. This gives far fewer elements. */
  function* flattened(
    all: readonly Mark[],
    left: number,
    top: number,
    scale: number,
  ): Generator<[Mark, number]> {
    for (const mark of all) {
      const [x, y] = [left + mark.x * scale, top + mark.y * scale];
      if (mark.type === 'group') yield* flattened(mark.marks, x, y, scale * (mark.scale ?? 1));
      else yield [{ ...mark, x: pixel(x), y: pixel(y) }, scale];
    }
  }
</script>

<svg
  width="{page.paper.width}mm"
  height="{page.paper.height}mm"
  viewBox="0 0 {pixel(page.paper.width * PIXELS_PER_MM)} {pixel(page.paper.height * PIXELS_PER_MM)}"
  font-family={FONT_FAMILY}
  text-rendering="geometricPrecision"
  fill="#000"
  color="#000"
>
  {#each (guides && page.guides) || [] as guide, at (at)}
    <rect {...guide} rx="6" fill="none" stroke="#c4cad3" />
  {/each}
  {#each [...flattened(page.marks, 0, 0, 1)] as [mark, scale], at (at)}
    {#if mark.type === 'text'}
      <text
        x={mark.x}
        y={mark.y}
        font-size={pixel(mark.size * scale)}
        font-weight={mark.bold ? 700 : undefined}
        fill={mark.ink}
      >
        {svgText(mark.text)}
      </text>
    {:else if mark.type === 'box'}
      <rect
        x={mark.x}
        y={mark.y}
        width={pixel(mark.width * scale)}
        height={pixel(mark.height * scale)}
        fill={mark.fill ?? 'none'}
        stroke={mark.stroke}
        stroke-width={mark.strokeWidth}
        stroke-dasharray={mark.dashed ? '6 4' : undefined}
      />
    {:else if mark.type === 'diagram'}
      <g transform="translate({mark.x} {mark.y}) scale({scale})">
        <PatternDiagram {...mark.options} id="{id}-{at}" />
      </g>
    {:else if mark.type === 'barcode'}
      {@const { width, height, paths } = mark.shape}
      <g
        transform="translate({mark.x} {mark.y}) scale({(mark.width * scale) / width} {(mark.height * scale) /
          height})"
      >
        {#each paths as { d, strokeWidth }, path (path)}
          <path
            {d}
            fill-rule="evenodd"
            stroke={strokeWidth ? '#000' : undefined}
            stroke-width={strokeWidth}
          />
        {/each}
      </g>
    {/if}
  {/each}
</svg>
