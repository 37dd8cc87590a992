<!-- What the parts of a pattern belong to, and what their lines have to say. -->
<script lang="ts">
  import type { Layout } from '../../solver/describe/index.ts';
  import type { Cutting } from '../plans/cutting.ts';
  import Swatch from '../plans/pattern/Swatch.svelte';

  const { cutting, layout }: { cutting: Cutting; layout: Layout } = $props();
  const noted = $derived(layout.parts.filter(({ part }) => cutting.parts[part.id]?.note));
</script>

{#if noted.length > 0}
  <ul class="row">
    {#each noted as named (named.part.id)}
      {@const { assembly, note } = cutting.parts[named.part.id]}
      <li><Swatch of={named} /> <span class="muted">{assembly}</span> <strong>{note}</strong></li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    flex: none;
    flex-wrap: wrap;
    gap: 4px 20px;
    max-height: 64px;
    margin: 0;
    padding: 4px 10px;
    overflow: auto;
    border-radius: var(--radius);
    background: var(--warn-soft);
    font-size: 15px;
    list-style: none;
  }
</style>
