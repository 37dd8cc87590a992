<!-- One pattern to scale, as an SVG that needs no style sheet: the screen, the printed page and the export share it. -->
<script lang="ts">
  import type { Item } from '../../solver/describe/index.ts';
  import { printable, svgText } from '../../solver/describe/printable.ts';
  import { phrase, say } from '../../solver/model/phrase.ts';
  import { DEFECT, INK, LEFTOVER_LINE, partColour, SET_LINE } from './colour.ts';
  import CutMarks from './CutMarks.svelte';
  import { draw } from './draw.ts';
  import { pixel, polyline, type DrawingOptions, type Rect, type Text } from './drawing.ts';
  import { FONT_SIZE, SMALL_FONT_SIZE } from './lettering.ts';

  interface Props extends DrawingOptions {
    /** Makes the id of this drawing's hatch pattern unique on the page. */
    id?: string;
    /** The number of the cut to highlight. */
    step?: number;
    /** The id of a part to highlight. The other parts fade. */
    focus?: string;
    /** Enlarges the whole drawing, including its text. */
    magnify?: number;
    /** Leftovers and faded parts take the colours of the application's theme, not those of paper. */
    themed?: boolean;
  }
  const ownId = $props.id();
  const { id = ownId, step, focus, magnify = 1, themed, ...options }: Props = $props();

  const drawing = $derived(draw(options));
  const label = $derived.by(() => {
    const { number, parts } = options.layout;
    return phrase('Pattern {number}: {contents}', {
      number,
      contents: parts.map(({ each, name }) => `${each} × ${name}`).join(', '),
    });
  });

  const box = ({ x, y, width, height }: Rect): Rect => ({
    x: pixel(x),
    y: pixel(y),
    width: pixel(width),
    height: pixel(height),
  });

  const isFaded = (item: Item): boolean =>
    focus !== undefined && item.type === 'part' && item.part.id !== focus;
  const inkOn = (item: Item): string =>
    themed && (item.type === 'leftover' || isFaded(item)) ? 'currentColor' : INK;

  function paint(item: Item): Record<string, string | number> {
    if (item.type === 'leftover') {
      const fill = themed ? 'var(--surface)' : '#fff';
      return { fill, stroke: LEFTOVER_LINE, 'stroke-width': 1.6, 'stroke-dasharray': '5 2.5' };
    }
    if (isFaded(item))
      return { fill: themed ? 'var(--hover)' : '#eef0f3', stroke: '#8b939e', 'stroke-width': 0.6 };
    return {
      fill: item.type === 'part' ? partColour(item.partIndex) : '#dde2e9',
      stroke: INK,
      'stroke-width': 0.6,
    };
  }
</script>

{#snippet lettering({ text, x, y, anchor, upright, strong, small }: Text)}
  <text
    transform="translate({pixel(x)} {pixel(y)}){upright ? ' rotate(-90)' : ''}"
    y={small ? 2.9 : 3.9}
    font-size={small ? SMALL_FONT_SIZE : undefined}
    text-anchor={anchor}
    font-weight={strong ? 600 : undefined}
  >
    {svgText(text)}
  </text>
{/snippet}

<svg
  xmlns="http://www.w3.org/2000/svg"
  role="img"
  aria-label={say(label, options.language)}
  width={pixel(drawing.width * magnify)}
  height={pixel(drawing.height * magnify)}
  viewBox="0 0 {drawing.width} {drawing.height}"
  font-family="system-ui, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif"
  font-size={FONT_SIZE}
  text-anchor="middle"
>
  <defs>
    <pattern id="waste-{id}" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <path d="M2.5 0V5" stroke="#8b939e" stroke-width="1" />
    </pattern>
  </defs>
  {#each drawing.flows as d, at (at)}
    <path {d} fill="#8b939e" fill-opacity="0.18" />
  {/each}
  {#each drawing.stock as rect, at (at)}
    <rect {...box(rect)} fill="url(#waste-{id})" stroke="#8b939e" />
  {/each}
  {#each drawing.shapes as shape, at (at)}
    {@const { item } = shape}
    {@const piece = item.type === 'part' ? item : undefined}
    <g fill={inkOn(item)} data-piece={piece?.index}>
      <title>{printable(shape.title)}</title>
      {#if shape.outline}<path d={shape.outline} {...paint(item)} />{:else}<rect
          {...box(shape)}
          {...paint(item)}
        />{/if}
      {#each shape.texts as text, row (row)}{@render lettering(text)}{/each}
    </g>
  {/each}
  {#if drawing.bands.length > 0}
    <path d={drawing.bands.join('')} fill="none" stroke={INK} stroke-width="2.2" pointer-events="none" />
  {/if}
  {#if drawing.sharedCuts.length > 0 && !options.layout.doubleMitre}
    <path d={drawing.sharedCuts.join('')} stroke={INK} stroke-width="2.4" pointer-events="none" />
  {/if}
  {#if drawing.sets.length > 0}
    <path d={drawing.sets.join('')} fill="none" stroke={SET_LINE} stroke-width="4" pointer-events="none" />
  {/if}
  {#each drawing.defects as { outline, cross }, at (at)}
    <g data-defect pointer-events="none">
      <path d={outline} fill={DEFECT} stroke={DEFECT} />
      <path d={cross} stroke="#fff" />
    </g>
  {/each}
  {#if drawing.corners.length > 0}
    <path d={drawing.corners.join('')} fill={DEFECT} pointer-events="none" />
  {/if}
  {#each drawing.swatches as swatch, at (at)}
    <rect {...box(swatch)} {...paint(swatch.item)} rx="2" />
  {/each}
  <g fill="currentColor" pointer-events="none">
    {#if drawing.lines.length > 0}
      <path d={drawing.lines.join('')} fill="none" stroke="#6f7885" stroke-width="0.8" />
    {/if}
    {#if drawing.leaders.length > 0}
      <path
        d={drawing.leaders.map(({ x, y, foot }) => polyline([x, y], [x, foot])).join('')}
        stroke="#6f7885"
        stroke-dasharray="1 2.5"
      />
      <path
        d={drawing.leaders.map(({ x, y }) => polyline([x, y], [x, y])).join('')}
        stroke={INK}
        stroke-width="3"
        stroke-linecap="round"
      />
    {/if}
    {#each drawing.notes as note, at (at)}{@render lettering(note)}{/each}
    {#if options.numbered}
      <CutMarks {drawing} layout={options.layout} {step} />
    {/if}
  </g>
</svg>
