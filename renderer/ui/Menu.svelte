<!-- A button that opens a list of actions. Without a `text` it shows three dots. -->
<script lang="ts" module>
  import type { Component } from 'svelte';

  export interface MenuItem {
    label: string;
    icon?: Component;
    disabled?: boolean;
    danger?: boolean;
    onselect: () => unknown;
  }
</script>

<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { useApp } from '../app/context.ts';
  import Button from './Button.svelte';

  interface Props {
    text?: string;
    icon?: Component;
    disabled?: boolean;
    items: readonly MenuItem[];
  }
  const { text, icon, disabled, items }: Props = $props();
  const { t } = useApp();
  const id = $props.id();
  let list: HTMLElement;

  const trigger = $derived({
    disabled,
    popovertarget: id,
    'aria-haspopup': 'menu' as const,
    style: `anchor-name: --${id}`,
  });

  function step(by: number): void {
    const buttons = [...list.querySelectorAll<HTMLElement>('button:enabled')];
    const at = buttons.findIndex((button) => button === document.activeElement);
    buttons.at((at + by) % buttons.length)?.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Tab') list.hidePopover();
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    step(event.key === 'ArrowDown' ? 1 : -1);
  }
</script>

{#if text}
  <Button {icon} {...trigger}>{text}<ChevronDown /></Button>
{:else}
  <Button variant="quiet" icon={icon ?? Ellipsis} label={t('More actions')} {...trigger} />
{/if}
<div
  {id}
  bind:this={list}
  popover
  role="menu"
  tabindex="-1"
  aria-label={text ?? t('More actions')}
  style:position-anchor="--{id}"
  ontoggle={({ newState }) => newState === 'open' && step(1)}
  {onkeydown}
>
  {#each items as item, at (at)}
    <button
      type="button"
      role="menuitem"
      class="row"
      class:danger={item.danger}
      disabled={item.disabled}
      onclick={() => {
        list.hidePopover();
        item.onselect();
      }}
    >
      {#if item.icon}<item.icon />{/if}
      {item.label}
    </button>
  {/each}
</div>

<style>
  div {
    min-width: 180px;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
  @supports (position-area: bottom) {
    div {
      inset: auto;
      margin: 4px 0;
      position-area: bottom span-left;
      position-try-fallbacks: flip-block, flip-inline;
    }
  }
  button {
    width: 100%;
    padding: 6px 10px;
    border: 0;
    border-radius: 5px;
    outline-offset: -2px;
    background: none;
    white-space: nowrap;
    cursor: pointer;
  }
  button:enabled:is(:hover, :focus-visible) {
    background: var(--hover);
  }
  button:disabled {
    opacity: 0.5;
    cursor: default;
  }
  .danger {
    color: var(--bad);
  }
</style>
