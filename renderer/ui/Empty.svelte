<!-- An empty state: it says what to do next, and offers buttons for that. -->
<script lang="ts">
  import type { Component, Snippet } from 'svelte';

  interface Props {
    icon?: Component;
    title: string;
    text?: string;
    children?: Snippet;
  }
  const { icon: Icon, title, text, children }: Props = $props();
</script>

<div class="empty">
  {#if Icon}<span class="icon"><Icon /></span>{/if}
  <h2>{title}</h2>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    flex: 1;
    place-content: center;
    justify-items: center;
    gap: 6px;
    padding: 40px 24px;
    text-align: center;
  }
  .icon {
    display: grid;
    margin-bottom: 8px;
    padding: 14px;
    border-radius: 14px;
    background: var(--accent-soft);
    color: var(--accent);
  }
  .icon :global(svg) {
    width: 24px;
    height: 24px;
  }
  p {
    max-width: 54ch;
  }
  .row {
    flex-wrap: wrap;
    justify-content: center;
    margin-top: 12px;
  }
</style>
