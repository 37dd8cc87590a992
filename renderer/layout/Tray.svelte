<!--
  The panel beside the patterns: the parts that are on no pattern, and the uncut stock that fits the part being moved.
-->
<script lang="ts">
  import { namedParts } from '../../solver/describe/layout.ts';
  import { amountsCut } from '../../solver/model/figures.ts';
  import { useApp } from '../app/context.ts';
  import { partColour } from '../diagrams/colour.ts';
  import Button from '../ui/Button.svelte';
  import type { Editor } from './editor.svelte.ts';

  /** `ontake` is called when a part is picked up from the tray. */
  const { editor, ontake }: { editor: Editor; ontake: () => void } = $props();
  const { t } = useApp();
  const { job, plan, cutting, chosen, aim } = $derived(editor);
  const { format } = $derived(cutting);

  /** The limit for each list. Further parts appear as these are placed. */
  const MOST_LISTED = 60;

  interface Lot {
    part: string;
    quantity: number;
    weight?: number;
  }

  const named = $derived(namedParts(job));
  const aside = $derived(plan.unplanned.filter((entry) => entry.aside));
  const stranded = $derived(plan.unplanned.filter((entry) => !entry.aside));
  const optional = $derived.by(() => {
    const cut = amountsCut(job, plan.patterns);
    const lacking = new Set(plan.unplanned.map(({ part }) => part));
    return job.parts
      .map(({ id, quantity, maxQuantity = quantity }): Lot => ({
        part: id,
        quantity: maxQuantity - cut.get(id)!,
      }))
      .filter(({ part, quantity }) => quantity > 0 && !lacking.has(part));
  });
  const uncut = $derived(editor.targetsByCard.get(undefined)?.filter(({ kind }) => kind === 'stock') ?? []);

  function take(part: string): void {
    editor.choose({ part });
    editor.pickUp();
    ontake();
  }
</script>

{#snippet lots(list: readonly Lot[])}
  {#each list.slice(0, MOST_LISTED) as { part: id, quantity, weight } (id)}
    {@const { part, partIndex, name, mark } = named.get(id)!}
    <button
      type="button"
      class="row lot"
      data-part={id}
      aria-pressed={!!chosen && 'part' in chosen && chosen.part === id}
      onclick={() => take(id)}
    >
      <span class="mark clip" style:background={partColour(partIndex)}>{mark}</span>
      <span class="grow text">
        <span class="clip">{name}</span><span class="muted small clip">{format.dimensions(part)}</span>
      </span>
      <span class="number">{weight ? format.weight(weight) : `× ${quantity}`}</span>
    </button>
  {/each}
{/snippet}

<aside class="column">
  <section
    class="column tray"
    class:lit={editor.carried?.type === 'piece' && editor.at}
    class:aimed={aim?.kind === 'tray'}
    data-target="tray"
    aria-label={t('Tray')}
  >
    <h3>{t('Tray')}</h3>
    {@render lots(aside)}
    {#if aside.length === 0}
      <p class="muted small">{t('Put parts here while you make room for them.')}</p>
    {:else}
      <p class="muted small">{t('The plan cannot be released while parts lie here.')}</p>
      <Button size="small" class="wraps" disabled={editor.busy} onclick={() => editor.planTheRest()}>
        {t('Plan the rest again')}
      </Button>
    {/if}
  </section>
  {#if uncut.length > 0}
    <h3>{t('Uncut stock')}</h3>
    {#each uncut as { key, edit } (key)}
      {@const stock = job.stock.find(
        ({ id }) => edit.type === 'move' && 'stock' in edit.to && id === edit.to.stock,
      )!}
      <div class="stock lit" class:aimed={aim?.key === key} data-target={key}>
        {format.dimensions(stock)}
        <span class="muted small">{cutting.stockFacts(stock).name}</span>
      </div>
    {/each}
  {/if}
  {#if stranded.length > 0}
    <h3>{t('Not planned')}</h3>
    {@render lots(stranded)}
  {/if}
  {#if optional.length > 0}
    <h3>{t('May be added')}</h3>
    {@render lots(optional)}
  {/if}
</aside>

<style>
  aside {
    flex: none;
    gap: 6px;
    width: 236px;
    padding: 2px;
    overflow: auto;
  }
  aside > :global(*) {
    flex: none;
  }
  aside > h3 {
    margin-top: 8px;
  }
  .tray {
    gap: 6px;
    min-height: 130px;
  }
  .tray,
  .stock {
    padding: 10px;
    border: 1.5px dashed var(--line-strong);
    border-radius: var(--radius-large);
  }
  .tray :global(.wraps) {
    height: auto;
    min-height: var(--control);
    white-space: normal;
  }
  .lit {
    border-color: var(--good);
    background: var(--good-soft);
  }
  .aimed {
    border: 1.5px solid var(--accent);
    background: var(--accent-soft);
  }
  .lot {
    padding: 4px 8px 4px 4px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    text-align: left;
    cursor: grab;
    touch-action: none;
  }
  .lot[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .text {
    display: grid;
  }
  .mark {
    flex: none;
    min-width: 28px;
    max-width: 56px;
    padding: 5px 4px;
    border-radius: 4px;
    color: #1c2430;
    font-weight: 600;
    text-align: center;
  }
</style>
