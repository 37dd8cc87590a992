<script lang="ts">
  import { useApp } from '../../app/context.ts';
  import Badge from '../../ui/Badge.svelte';

  const { lot, lotAssumed }: { lot: string; lotAssumed?: boolean } = $props();
  const { t } = useApp();
</script>

{lot}
{#if lot && lotAssumed}<Badge tone="warn">{t('assumed')}</Badge>{/if}
