<!-- The buttons that record the next cycle of a pattern: one piece, or a book or bundle of pieces. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CheckCheck from '@lucide/svelte/icons/check-check';
  import type { Layout } from '../../solver/describe/index.ts';
  import { useApp } from '../app/context.ts';
  import { stockCount } from '../plans/names.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';

  interface Props {
    layout: Layout;
    /** The repeats that are not cut yet. */
    remaining: number;
    /** How many of them can be recorded now. */
    ready: number;
    disabled: boolean;
    oncut: (count: number) => void;
  }
  const { layout, remaining, ready, disabled, oncut }: Props = $props();
  const { t } = useApp();
  const MOST_LISTED = 20;

  const { kind, count, book } = $derived(layout);
  const next = $derived(Math.min(book, ready));
  const cycles = $derived(Math.ceil(count / book));
  const cycle = $derived(cycles - Math.ceil(remaining / book) + 1);
  const fewer = $derived(Array.from({ length: Math.min(next - 1, MOST_LISTED) }, (_, at) => at + 1));

  // The second half of a double click would record the next piece.
  const press = (pieces: number, { detail: clicks }: MouseEvent): unknown => clicks > 1 || oncut(pieces);
</script>

{#if fewer.length > 0}
  <Menu
    text={t('Fewer')}
    {disabled}
    items={fewer.map((pieces) => ({ label: t(stockCount(kind, pieces)), onselect: () => oncut(pieces) }))}
  />
{/if}
{#if remaining > next && ready === remaining}
  <Button size="large" icon={CheckCheck} {disabled} onclick={(event) => press(remaining, event)}>
    {t('All {all} are cut', { all: count })}
  </Button>
{/if}
<Button size="large" variant="primary" icon={Check} {disabled} onclick={(event) => press(next, event)}>
  {#if book > 1 && count > 1}
    {t('{kind, select, bar {Bundle} other {Book}} {number} of {all} is cut: {pieces}', {
      kind,
      number: cycle,
      all: cycles,
      pieces: stockCount(kind, next),
    })}
  {:else if count > 1}
    {t('{kind, select, bar {Bar} panel {Sheet} other {Coil}} {number} of {all} is cut', {
      kind,
      number: cycle,
      all: count,
    })}
  {:else}
    {t('{kind, select, bar {Bar} panel {Sheet} other {Coil}} is cut', { kind })}
  {/if}
</Button>
