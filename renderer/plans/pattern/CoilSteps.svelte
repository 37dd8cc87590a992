<script lang="ts">
  import { slitting, type KnifeSet, type Layout } from '../../../solver/describe/index.ts';
  import { useApp } from '../../app/context.ts';
  import type { Cutting } from '../cutting.ts';
  import StripTable from './StripTable.svelte';

  const { cutting, layout }: { cutting: Cutting; layout: Layout } = $props();
  const { t } = useApp();
  const { first, second } = $derived(slitting(layout));
</script>

{#snippet phase(title: string, { knives, items }: KnifeSet)}
  <section>
    {#if second.length > 0}<h3>{title}</h3>{/if}
    <p>
      <span class="muted">{t('Knives at')}</span>
      <strong>{knives.map((at) => cutting.format.size(at)).join(' · ')}</strong>
    </p>
    <StripTable {cutting} {layout} {items} />
  </section>
{/snippet}

<div>
  {@render phase(t('First slitter'), first)}
  {#each second as coil, at (at)}
    {@render phase(
      t('Intermediate coil {number} · {name}', { number: at + 1, name: coil.compartment.class.id }),
      coil,
    )}
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 36em), 1fr));
    gap: 12px;
  }
  section {
    padding: 10px 12px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
  }
  h3 {
    font-size: 1em;
  }
</style>
