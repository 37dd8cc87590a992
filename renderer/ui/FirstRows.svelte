<!-- The first rows of a table's body, and a last row that shows more. A long list then opens as fast as a short one. -->
<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import { useApp } from '../app/context.ts';
  import Button from './Button.svelte';

  const MORE = 100;

  interface Props {
    rows: readonly Row[];
    first: number;
    columns: number;
    /** Rows that can be moved need it, so that the focus moves with them. */
    keyOf?: (row: Row) => unknown;
    children: Snippet<[Row, number]>;
  }
  const { rows, first, columns, keyOf, children }: Props = $props();
  const { t } = useApp();
  let added = $state(0);
  const shown = $derived(rows.slice(0, first + added));
</script>

{#each shown as row, at (keyOf?.(row) ?? at)}{@render children(row, at)}{/each}
{#if shown.length < rows.length}
  <tr>
    <td colspan={columns}>
      <Button size="small" variant="quiet" onclick={() => (added += MORE)}>
        {t('Show more ({count, number})', { count: rows.length - shown.length })}
      </Button>
    </td>
  </tr>
{/if}
