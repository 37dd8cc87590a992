<!-- A collapsible group of rarely used fields. It starts open if one of them has a value. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';

  const { label, values, children }: { label: string; values: unknown[]; children: Snippet } = $props();
  let open = $state(untrack(() => values.some((value) => value !== undefined)));
</script>

<details bind:open>
  <summary>{label}</summary>
  <div class="column">{@render children()}</div>
</details>

<style>
  summary {
    width: fit-content;
    color: var(--accent);
    cursor: pointer;
  }
  div {
    margin-top: 12px;
  }
</style>
