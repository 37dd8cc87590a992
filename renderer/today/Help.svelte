<!-- The action that would help a late order most, and the others in a menu. -->
<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Menu, { type MenuItem } from '../ui/Menu.svelte';

  const { items }: { items: MenuItem[] } = $props();
</script>

{#if items.length > 0}
  <div class="row">
    <Button size="small" onclick={items[0].onselect}>{items[0].label}</Button>
    {#if items.length > 1}<Menu items={items.slice(1)} />{/if}
  </div>
{/if}

<style>
  div {
    flex: none;
    gap: 2px;
  }
</style>
