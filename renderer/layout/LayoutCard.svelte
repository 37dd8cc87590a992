<!--
  One pattern in the editor: its drawing, overlaid with the selected piece, the strip handles and the drop targets.
-->
<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import { useApp } from '../app/context.ts';
  import type { Rect } from '../diagrams/drawing.ts';
  import PatternDiagram from '../diagrams/PatternDiagram.svelte';
  import { GAP, HEAD, styleOf, type Card } from './cards.ts';
  import type { Editor } from './editor.svelte.ts';

  const { editor, card }: { editor: Editor; card: Card } = $props();
  const { t } = useApp();
  const { pattern, layout, options, pieces, strips } = $derived(card);
  const { cutting, carried, at } = $derived(editor);

  const targets = $derived(editor.targetsByCard.get(pattern));
  const aim = $derived(editor.aim?.pattern === pattern ? editor.aim : undefined);
  const held = $derived.by(() => {
    if (carried?.type === 'strip')
      return carried.pattern === pattern ? strips[carried.strip].rect : undefined;
    return at?.pattern === pattern ? pieces[at.piece] : undefined;
  });
  const stock = $derived.by(() => {
    const { format, stockFacts, periods } = cutting;
    const period = periods.length > 1 && periods[layout.period - 1];
    return [format.dimensions(layout.stock), stockFacts(layout.stock).name, period]
      .filter(Boolean)
      .join(' · ');
  });

  /** A strip's drag handle is at its far end, half outside the sheet. */
  const gripOf = ({ x, y, width, height }: Rect): Rect =>
    layout.firstCut === 'width'
      ? { x: x + 1, y: y + height - 1, width: Math.max(2, width - 2), height: 10 }
      : { x: x + width - 1, y: y + 1, width: 10, height: Math.max(2, height - 2) };
</script>

<section class:closed={editor.targets && !targets && !held} style:width="{options.width + GAP}px">
  <div class="row" style:height="{HEAD}px" style:padding-right="{GAP}px">
    <strong>{t('Pattern {number}', { number: pattern + 1 })}</strong>
    <span class="muted clip">{layout.count} × {stock}</span>
    {#if cutting.pinned.includes(pattern)}<span class="muted pin" title={t('Pinned')}><Pin /></span>{/if}
  </div>
  <div class="sheet" data-card={pattern}>
    <PatternDiagram {...options} />
    {#if held}<div class="held" class:lifted={carried} style={styleOf(held)}></div>{/if}
    {#if !carried && strips.length > 1}
      {#each strips as { rect }, strip (strip)}
        <div
          class="grip"
          data-strip={strip}
          title={t('Drag to move this strip')}
          style={styleOf(gripOf(rect))}
        ></div>
      {/each}
    {/if}
    {#each targets ?? [] as { key, kind, rect } (key)}
      <div class={kind} data-place={kind} style={styleOf(rect!)}></div>
    {/each}
    {#if aim}<div class="aim" style={styleOf(aim.rect!)}></div>{/if}
  </div>
</section>

<style>
  section {
    flex: none;
    contain: layout paint style;
  }
  .closed .sheet {
    opacity: 0.4;
  }
  .pin {
    display: flex;
  }
  .sheet {
    position: relative;
    touch-action: none;
  }
  .sheet :global(svg) {
    display: block;
    pointer-events: none;
  }
  .sheet > div {
    position: absolute;
    pointer-events: none;
  }
  /* Parts are light in both themes, so the overlays have fixed colours. */
  .held {
    box-shadow:
      0 0 0 2px #1f5fd1,
      0 0 0 3.5px #fff;
  }
  .lifted {
    background: #ffffffb3;
  }
  .sheet > .grip {
    border-radius: 3px;
    background: var(--line-strong);
    opacity: 0.45;
    cursor: grab;
    pointer-events: auto;
  }
  .sheet:hover > .grip {
    opacity: 1;
  }
  .room {
    border: 1.5px solid #12834a;
    background: #35d07f80;
  }
  .seam {
    border-radius: 3px;
    background: #12a35acc;
  }
  .swap,
  .strip {
    outline: 1.5px dashed #1f5fd1;
    outline-offset: -4px;
  }
  .aim {
    border-radius: 2px;
    background: #1f5fd166;
    box-shadow:
      0 0 0 2px #1f5fd1,
      0 0 0 3.5px #fff;
  }
</style>
