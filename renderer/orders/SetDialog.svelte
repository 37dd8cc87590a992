<!-- Makes the selected panels a matched set, and shows the piece that they will be cut from. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Cells, LinePart } from '../../electron/service/api.ts';
  import { InputError } from '../../solver/model/input-error.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { sum } from '../../solver/model/size.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import TextField from '../ui/TextField.svelte';
  import { JOINS } from './cell-text.ts';
  import { likelySets, withCells } from './line-edits.ts';

  interface Props {
    lines: { cells: Cells; part: LinePart }[];
    /** The names of the order's other sets. */
    taken: string[];
    onchange: (lines: Cells[]) => void;
    onclose: () => void;
  }
  const { lines, taken, onchange, onclose }: Props = $props();
  const { t } = useApp();

  const MOST_DRAWN = 24;
  const parts = untrack(() => lines.map(({ part }) => part));
  const [{ set, quantity }] = parts;
  function freeName(number = 1): string {
    const name = t('Set {number}', { number });
    return taken.includes(name) ? freeName(number + 1) : name;
  }
  let name = $state(set?.name ?? freeName());
  let along = $state(
    set?.along ?? (parts.every(({ length }) => length === parts[0].length) ? 'width' : 'length'),
  );
  let count = $state(set ? quantity / set.each : likelySets(parts.map((part) => part.quantity)));

  const fault = $derived.by(() => {
    if (
      lines.some(
        ({ cells, part }) =>
          part.material !== parts[0].material || cells.assembly !== lines[0].cells.assembly,
      )
    )
      return phrase('The lines of a set must have one material and one assembly.');
    if (parts.some((part) => part.quantity % count !== 0))
      return phrase('These quantities do not make {count, plural, one {# equal set} other {# equal sets}}.', {
        count,
      });
    if (sum(parts, (part) => part.quantity / count) < 2) return phrase('A set needs at least two parts.');
    return taken.includes(name.trim()) ? phrase('Another set is called {name}.', { name }) : undefined;
  });
  const pieces = $derived(
    lines
      .flatMap((line) => Array.from({ length: Math.min(MOST_DRAWN, line.part.quantity / count) }, () => line))
      .slice(0, MOST_DRAWN),
  );
  const scale = $derived.by(() => {
    const extent = (side: 'length' | 'width'): number =>
      side === along ? sum(pieces, ({ part }) => part[side]!) : Math.max(...parts.map((part) => part[side]!));
    return Math.min(220 / extent('length'), 400 / extent('width'));
  });

  function make(): void {
    if (fault) throw new InputError(fault);
    onchange(
      lines.map(({ cells, part }) =>
        withCells(cells, {
          set: name.trim(),
          setAlong: along,
          perSet: part.quantity === count ? '' : String(part.quantity / count),
        }),
      ),
    );
  }
</script>

<Dialog title={t('Match the grain')} submitLabel={t('Make the set')} onsubmit={make} {onclose}>
  <div class="fields">
    <TextField label={t('Name')} required pattern=".*\S.*" bind:value={name} />
    <NumberField label={t('Number of sets')} whole min={1} required bind:value={count} />
  </div>
  <div class="row"><Segmented label={t('Joined')} options={choicesOf(JOINS, t)} bind:value={along} /></div>
  {#if fault}
    <Notice tone="warn">{t(fault)}</Notice>
  {:else}
    <div class="piece small" style:flex-direction={along === 'length' ? 'column' : 'row'}>
      {#each pieces as { cells, part }, at (at)}
        <div class="clip" style:width="{part.width! * scale}px" style:height="{part.length! * scale}px">
          {at + 1}. {cells.mark || cells.name}
        </div>
      {/each}
    </div>
    <p class="muted small">
      {t(
        'Each set is cut from one piece, in the order of its lines. The grain runs from top to bottom here, along the parts’ lengths.',
      )}
    </p>
  {/if}
</Dialog>

<style>
  .piece {
    display: flex;
    align-self: center;
    gap: 2px;
  }
  .piece div {
    align-content: center;
    border: 1px solid var(--accent);
    background: repeating-linear-gradient(90deg, var(--accent-soft) 0 5px, var(--surface) 5px 7px);
    text-align: center;
  }
</style>
