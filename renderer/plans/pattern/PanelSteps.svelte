<!-- The numbered cuts of a sheet. The one that is picked is highlighted on the drawing. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { cutInWords, cutLength, type Layout, type PanelCut } from '../../../solver/describe/index.ts';
  import { useApp } from '../../app/context.ts';
  import { isTyping } from '../../app/shortcuts.ts';
  import { Wording } from '../../print/wording.ts';
  import Button from '../../ui/Button.svelte';
  import type { Cutting } from '../cutting.ts';

  interface Props {
    cutting: Cutting;
    layout: Layout;
    cuts: readonly PanelCut[];
    /** The number of the selected cut, or 0 for none. */
    step: number;
  }
  let { cutting, layout, cuts, step = $bindable() }: Props = $props();
  const app = useApp();
  const { t } = app;
  const { format } = $derived(cutting);
  const words = $derived(new Wording(cutting, app.language));
  const id = $props.id();

  /** Returns the order-line remarks of the parts that a cut frees. */
  const remarksOn = ({ takes, leaves }: PanelCut): string =>
    [
      ...new Set(
        [takes, leaves].flatMap((freed) =>
          freed?.type === 'part'
            ? [words.line(freed).assembly, ...words.remarks(freed), words.overs(layout, freed)]
            : [],
        ),
      ),
    ]
      .filter(Boolean)
      .join(' · ');

  const advance = (by: number): number => (step = Math.max(0, Math.min(cuts.length, step + by)));

  function keyed(event: KeyboardEvent, back: string, forth: string): void {
    if ((event.key !== back && event.key !== forth) || event.altKey || isTyping(event.target)) return;
    event.preventDefault();
    advance(event.key === forth ? 1 : -1);
  }

  $effect(() => document.getElementById(`${id}-${step}`)?.scrollIntoView({ block: 'nearest' }));
</script>

<svelte:window onkeydown={(event) => keyed(event, 'ArrowLeft', 'ArrowRight')} />

<div class="row">
  <div class="grow">
    <strong>
      {t('{count, plural, one {# cut} other {# cuts}}, {length}', {
        count: cuts.length,
        length: format.amount('bar', cutLength(cuts)),
      })}
    </strong>
    <p class="muted small" role="status">
      {step
        ? t('Cut {number} of {all}', { number: step, all: cuts.length })
        : t('Step through the cuts with ← and →')}
    </p>
  </div>
  <Button icon={ChevronLeft} label={t('Previous cut')} onclick={() => advance(-1)} />
  <Button icon={ChevronRight} label={t('Next cut')} onclick={() => advance(1)} />
</div>
<div
  class="cuts"
  role="listbox"
  tabindex="0"
  aria-label={t('Cuts')}
  aria-activedescendant={step ? `${id}-${step}` : undefined}
  onkeydown={(event) => keyed(event, 'ArrowUp', 'ArrowDown')}
>
  {#each cuts as cut (cut.number)}
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the list has the keys) -->
    <div
      id="{id}-{cut.number}"
      role="option"
      aria-selected={cut.number === step}
      class:muted={cut.type !== 'cut' || cut.number < step}
      onclick={() => (step = cut.number === step ? 0 : cut.number)}
    >
      <strong class="number">{cut.number}</strong>
      <span>
        {cutInWords(cut, format.size(cut.size), app.language)} <span class="remarks">{remarksOn(cut)}</span>
      </span>
    </div>
  {/each}
</div>

<style>
  .cuts {
    flex: 1;
    min-height: 0;
    overflow: auto;
    border-top: 1px solid var(--line);
  }
  [role='option'] {
    display: grid;
    grid-template-columns: 1.9em 1fr;
    gap: 0.7em;
    padding: 0.3em 0.4em 0.3em 0;
    border-radius: var(--radius);
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
  .remarks {
    display: block;
    font-size: 0.85em;
  }
</style>
