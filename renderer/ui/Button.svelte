<script lang="ts">
  import type { Component } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    variant?: 'plain' | 'primary' | 'quiet' | 'danger';
    size?: 'small' | 'normal' | 'large';
    icon?: Component;
    /** The name and tooltip of a button that shows only its icon. */
    label?: string;
  }
  const { variant = 'plain', size = 'normal', icon: Icon, label, children, ...rest }: Props = $props();
</script>

<button
  type="button"
  aria-label={label}
  title={label}
  {...rest}
  class={[variant, `size-${size}`, !children && 'square', rest.class]}
>
  {#if Icon}<Icon />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control);
    padding: 0 11px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover:enabled {
    background: var(--hover);
  }
  button:disabled {
    opacity: 0.5;
    cursor: default;
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  button.primary:hover:enabled {
    background: color-mix(in srgb, var(--accent) 85%, var(--text));
  }
  .quiet {
    border-color: transparent;
    background: none;
  }
  .quiet.square {
    color: var(--muted);
  }
  .danger {
    color: var(--bad);
  }
  .size-small {
    --control: 26px;
    padding: 0 8px;
    font-size: 12.5px;
  }
  .size-large {
    --control: 42px;
    padding: 0 20px;
    font-size: 15px;
  }
  .square {
    width: var(--control);
    padding: 0;
  }
</style>
