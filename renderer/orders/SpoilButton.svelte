<script lang="ts">
  import type { OrderLine } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import SpoilDialog from '../rack/lots/SpoilDialog.svelte';
  import Button from '../ui/Button.svelte';

  const { line, number }: { line: OrderLine; number: number } = $props();
  const { t } = useApp();
  let asking = $state(false);
</script>

<Button size="small" onclick={() => (asking = true)}>{t('Spoiled parts…')}</Button>
{#if asking}
  <SpoilDialog
    parts={[{ line: line.id, label: line.cells.name || t('Line {line}', { line: number }) }]}
    onclose={() => (asking = false)}
  />
{/if}
