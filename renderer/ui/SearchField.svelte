<!-- The screen's search box; Ctrl+F goes to it. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { useApp } from '../app/context.ts';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
  }
  let { label, value = $bindable(), ...rest }: Props = $props();
  let input: HTMLInputElement;

  useApp().onCommand('find', () => {
    input.focus();
    input.select();
  });
</script>

<div class="row grow muted">
  <Search />
  <input
    type="search"
    aria-label={label}
    placeholder={label}
    maxlength="200"
    {...rest}
    bind:this={input}
    bind:value
  />
</div>

<style>
  div {
    position: relative;
  }
  div :global(svg) {
    position: absolute;
    left: 8px;
    pointer-events: none;
  }
  input {
    width: 100%;
    padding-left: 30px;
    color: var(--text);
  }
</style>
