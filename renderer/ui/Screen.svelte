<!-- A screen: its title bar, an optional list at the side, and a body that fills the rest of the window. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Beside the title: tabs or filters. */
    tools?: Snippet;
    /** At the far end of the title bar. */
    actions?: Snippet;
    side?: Snippet;
    /** A flush body has no padding and leaves scrolling to its content. */
    flush?: boolean;
    children: Snippet;
  }
  const { title, tools, actions, side, flush = false, children }: Props = $props();
</script>

<header class="row">
  <h1 class="clip">{title}</h1>
  {@render tools?.()}
  <span class="grow"></span>
  {@render actions?.()}
</header>
<div class="split">
  {#if side}<div class="side">{@render side()}</div>{/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within reach of the keyboard) -->
  <div class="body" class:flush tabindex={flush ? undefined : 0}>{@render children()}</div>
</div>

<style>
  header {
    flex: none;
    height: 52px;
    padding: 0 20px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  h1 {
    flex: none;
    max-width: 40%;
    margin-right: 12px;
  }
  .split {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .side,
  .body {
    position: relative;
    display: flex;
    flex-direction: column;
  }
  .side {
    flex: none;
    width: 256px;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }
  .body {
    flex: 1;
    gap: 16px;
    min-width: 0;
    padding: 20px;
    overflow: auto;
    outline-offset: -2px;
  }
  .flush {
    gap: 0;
    padding: 0;
    overflow: hidden;
  }
</style>
