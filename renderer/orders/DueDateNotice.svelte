<!-- Warns of a due date whose year looks mistyped, on the order or on one of its lines. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { likelierDay } from './due-dates.ts';
  import type { Sheet } from './sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();
  const app = useApp();
  const { t } = app;

  const doubted = $derived.by(() => {
    if (sheet.order.state === 'done') return undefined;
    const days = new Set([sheet.order.due, ...sheet.rows.map((row) => sheet.lineOf(row)?.part?.due)]);
    for (const day of days) {
      const likelier = day && likelierDay(day, app.status.today);
      if (likelier) return { day, likelier };
    }
    return undefined;
  });

  function correct(day: string, due: string): void {
    if (sheet.order.due === day) void sheet.update({ due });
    sheet.edit(
      sheet.rows.map((row) => (row.cells.due === day ? { ...row, cells: { ...row.cells, due } } : row)),
    );
  }
</script>

{#if doubted}
  {@const { day, likelier } = doubted}
  <Notice tone="warn">
    {t('A due date in this order is in the year {year}. Is that right?', { year: day.slice(0, 4) })}
    {#snippet actions()}
      <Button size="small" onclick={() => correct(day, likelier)}>
        {t('Change it to {year}', { year: likelier.slice(0, 4) })}
      </Button>
    {/snippet}
  </Notice>
{/if}
