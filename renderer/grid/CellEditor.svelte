<!-- The text box in the active cell. It exists, invisible, before typing starts, so that no key or accent is lost. -->
<script lang="ts">
  import { matching, type GridCell } from './cells.ts';

  interface Props {
    cell: GridCell;
    label: string;
    /** Undefined while nothing is being typed. */
    typed: string | undefined;
    ontype: (text: string) => void;
    onchoose: () => void;
  }
  const { cell, label, typed, ontype, onchoose }: Props = $props();
  const id = $props.id();
  let input: HTMLInputElement;

  const untouched = $derived(typed === cell.text);
  const choices = $derived(
    typed === undefined || (typed && !untouched && cell.literal?.test(typed))
      ? []
      : matching(cell.choices ?? [], untouched ? '' : typed),
  );
  let chosen = $derived(untouched ? choices.indexOf(cell.text) : typed ? 0 : -1);

  $effect(() => {
    if (typed === undefined) rest(cell.text);
  });

  /** With all its text selected, the first key replaces it. */
  function rest(text: string): void {
    input.value = text;
    input.setSelectionRange(0, text.length);
  }

  export function focus(): void {
    input.focus({ preventScroll: true });
    if (typed === undefined) rest(cell.text);
  }

  export const placeCaret = (): void => input.setSelectionRange(input.value.length, input.value.length);
  export const result = (): string => choices[chosen] ?? typed ?? cell.text;

  /** False if there is no list to move in. */
  export function step(by: number): boolean {
    chosen = Math.max(0, Math.min(choices.length - 1, chosen + by));
    return choices.length > 0;
  }

  function hang(list: HTMLElement): void {
    const { left, top, bottom, width } = input.getBoundingClientRect();
    const side = innerHeight - bottom < 250 ? `bottom: ${innerHeight - top + 2}px` : `top: ${bottom + 2}px`;
    list.style.cssText = `left: ${left}px; min-width: ${width}px; ${side}`;
  }

  $effect(() => document.getElementById(`${id}-${chosen}`)?.scrollIntoView({ block: 'nearest' }));
</script>

<input
  bind:this={input}
  aria-label={label}
  aria-invalid={cell.fault ? true : undefined}
  role={cell.choices && 'combobox'}
  aria-expanded={cell.choices && choices.length > 0}
  aria-controls={choices.length > 0 ? id : undefined}
  aria-activedescendant={choices[chosen] ? `${id}-${chosen}` : undefined}
  data-resting={typed === undefined ? '' : undefined}
  autocomplete="off"
  spellcheck="false"
  maxlength="200"
  readonly={cell.unused}
  oninput={() => ontype(input.value)}
/>
{#if choices.length > 0}
  <div {id} role="listbox" aria-label={label} {@attach hang}>
    {#each choices as choice, at (at)}
      <div
        id="{id}-{at}"
        role="option"
        tabindex="-1"
        aria-selected={at === chosen}
        onmousedown={(event) => {
          event.preventDefault();
          event.stopPropagation();
          chosen = at;
          onchoose();
        }}
      >
        {choice}
      </div>
    {/each}
  </div>
{/if}

<style>
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    min-height: 0;
    padding: 0 8px;
    border: 0;
    border-radius: 0;
    outline: 2px solid var(--accent);
    outline-offset: -2px;
    color: var(--text);
    text-align: inherit;
  }
  input[data-resting] {
    opacity: 0;
    pointer-events: none;
  }
  [role='listbox'] {
    position: fixed;
    z-index: 5;
    max-height: 240px;
    padding: 4px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
    text-align: left;
  }
  [role='option'] {
    padding: 4px 8px;
    border-radius: 5px;
    cursor: pointer;
  }
  [role='option']:hover,
  [aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
