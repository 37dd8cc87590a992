<!--
  The manual layout editor: all patterns of one material, which can be rearranged with the pointer or the keyboard.
-->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { extentOf, namedParts } from '../../solver/describe/layout.ts';
  import { useApp } from '../app/context.ts';
  import { commandOf } from '../app/shortcuts.ts';
  import { partColour } from '../diagrams/colour.ts';
  import type { OpenPlan } from '../plans/open-plan.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import { columnsFor, GAP, HEAD, type Card, type Step } from './cards.ts';
  import { Editor } from './editor.svelte.ts';
  import LayoutCard from './LayoutCard.svelte';
  import LayoutTools from './LayoutTools.svelte';
  import { Pointer } from './pointer.svelte.ts';
  import { statusOf } from './status.ts';
  import Tray from './Tray.svelte';

  interface Props {
    open: OpenPlan;
    /** The pattern to start at, and the piece in it that was clicked, if any. */
    pattern?: number;
    piece?: number;
    onclose: () => void;
  }
  const { open, pattern: first = 0, piece: clicked, onclose }: Props = $props();
  const app = useApp();
  const { t } = app;

  /** The scroll bar, and the room for the focus ring. */
  const MARGINS = 22;
  const STEPS: Record<string, Step | undefined> = {
    ...{ ArrowRight: 'next', ArrowLeft: 'previous', ArrowDown: 'down', ArrowUp: 'up' },
    ...{ PageDown: 'nextCard', PageUp: 'previousCard' },
  };

  let frame = $state<HTMLElement>();
  let list = $state<VirtualList>();
  const editor = untrack(() => new Editor(app, open));
  const pointer = new Pointer(editor, () => frame?.querySelector('[role=application]') ?? undefined);
  const { job, cards, part, carried } = $derived(editor);
  const columns = $derived(columnsFor(editor.cutting, editor.width));
  const status = $derived(statusOf(editor));

  const cardsIn = (row: number): Card[] => cards.slice(row * columns, (row + 1) * columns);
  const heightOf = (row: number): number =>
    HEAD + Math.max(...cardsIn(row).map(({ drawing }) => drawing.height)) + GAP;
  const rowOf = (pattern: number): number => Math.floor(pattern / columns);
  const focusList = (): void => list?.focus();

  /** The preview of the part being moved, at the scale of the drawings. */
  const ghost = $derived.by(() => {
    if (carried?.type !== 'piece' || !part) return undefined;
    const { scale = 0.1 } = cards[editor.at?.pattern ?? 0]?.drawing ?? {};
    const { dx, dy } = extentOf(job.kind, part, editor.way === 1);
    return {
      ...namedParts(job).get(part.id)!,
      width: dx * scale,
      height: job.kind === 'panel' ? dy * scale : 30,
    };
  });

  async function begin(): Promise<void> {
    await tick();
    const card = cards.at(first);
    if (card) editor.choose({ pattern: first, piece: clicked ?? card.inOrder[0].index });
    list?.scrollToRow(rowOf(first), 'start');
    focusList();
  }

  function resize(width: number): void {
    if (editor.width === 0 && width > 0) void begin();
    editor.width = Math.max(0, width - MARGINS);
  }

  function act({ key, shiftKey }: KeyboardEvent): (() => unknown) | undefined {
    const step = STEPS[key];
    if (step && shiftKey) return () => editor.shiftStrip(step === 'next' || step === 'down' ? 1 : -1);
    if (step) return () => editor.step(step);
    if (key === 'Enter' || key === ' ') return () => (carried ? editor.drop() : editor.pickUp());
    if (key === 'Delete' || key === 'Backspace') return () => editor.putAside();
    return key.toLowerCase() === 'r' ? () => editor.turn() : undefined;
  }

  // Key presses are queued, so that none is lost while the service is busy.
  let keys: Promise<unknown> = Promise.resolve();
  function onkeydown(event: KeyboardEvent): void {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : act(event);
    if (!action) return;
    event.preventDefault();
    keys = keys.then(async () => {
      pointer.rest();
      if (carried) await editor.ready;
      await action();
      await tick();
      const shown = carried ? editor.aim?.pattern : editor.at?.pattern;
      if (shown !== undefined && !pointer.position) list?.scrollToRow(rowOf(shown));
    });
  }

  /**
   * Esc closes the dialog only when nothing is being moved. The main window does not handle shortcuts while a dialog is
   * open.
   */
  function onshortcut(event: KeyboardEvent): void {
    const command = commandOf(event);
    if (event.key === 'Escape' && carried) editor.putBack();
    else if (command === 'undo' || command === 'redo') keys = keys.then(open[command]);
    else return;
    event.preventDefault();
  }
</script>

<svelte:window
  onpointermove={pointer.move}
  onpointerup={pointer.up}
  onpointercancel={pointer.cancel}
  onkeydown={onshortcut}
/>

<Dialog
  title={t('Lay out {material} by hand', { material: open.job?.material.name })}
  width={1700}
  tall
  {onclose}
>
  <LayoutTools {editor} {open} onused={focusList} />
  <!-- svelte-ignore a11y_no_static_element_interactions (the list and the tray's buttons take the keys) -->
  <div
    class="work"
    class:carrying={carried}
    aria-busy={editor.busy}
    bind:this={frame}
    onpointerdown={pointer.down}
  >
    <div class="cards" bind:clientWidth={null, resize}>
      <VirtualList
        bind:this={list}
        role="application"
        aria-label={t('Patterns')}
        count={Math.ceil(cards.length / columns)}
        rowHeight={heightOf}
        {onkeydown}
      >
        {#snippet row(at)}
          <div class="line">
            {#each cardsIn(at) as card (card.pattern)}<LayoutCard {editor} {card} />{/each}
          </div>
        {/snippet}
      </VirtualList>
    </div>
    <Tray {editor} ontake={focusList} />
  </div>
  {#if ghost && pointer.position}
    <div
      class="ghost"
      style:width="{ghost.width}px"
      style:height="{ghost.height}px"
      style:background={partColour(ghost.partIndex)}
      style:transform="translate({pointer.position.x - ghost.width / 2}px, {pointer.position.y -
        ghost.height / 2}px)"
    >
      {ghost.mark}
    </div>
  {/if}
  {#snippet footer()}
    <div class="grow status">
      {#if editor.refusal}
        <p role="alert">{t(editor.refusal)}</p>
      {:else}
        <p role="status" class="clip">{t(status.what)}</p>
        <p class="muted small clip">{t(status.keys)}</p>
      {/if}
    </div>
    <Button variant="primary" onclick={() => onclose()}>{t('Done')}</Button>
  {/snippet}
</Dialog>

<style>
  .work {
    display: flex;
    flex: 1;
    gap: 12px;
    min-height: 0;
    user-select: none;
  }
  .cards {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  /* The list is opaque and has its own layer, so it scrolls during a drag without being repainted. */
  .cards > :global([role='application']) {
    background: var(--surface);
    will-change: scroll-position;
  }
  .line {
    display: flex;
    padding-left: 6px;
  }
  .work :global([data-card]) {
    cursor: grab;
  }
  .carrying,
  .carrying :global([data-card]) {
    cursor: grabbing;
  }
  .ghost {
    position: fixed;
    top: 0;
    left: 0;
    display: grid;
    place-content: center;
    border: 1px solid #1c2430;
    color: #1c2430;
    font-weight: 600;
    opacity: 0.75;
    pointer-events: none;
    will-change: transform;
  }
  .status {
    display: grid;
    align-content: center;
    min-height: 38px;
    contain: layout;
  }
  [role='alert'] {
    color: var(--bad);
  }
</style>
