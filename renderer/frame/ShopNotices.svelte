<!-- Warnings about the shop file, above every screen. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';

  const app = useApp();
  const { t } = app;
</script>

{#each app.status.notices as { kind, id, phrase } (id ?? kind)}
  <Notice tone={kind === 'damaged' ? 'bad' : 'warn'}>
    {t(phrase)}
    {#snippet actions()}
      {#if id}
        <Button size="small" onclick={() => app.attempt(() => app.call('shop.dismissNotice', { id }))}>
          {t('Dismiss')}
        </Button>
      {:else if kind !== 'upgrade'}
        <Button size="small" onclick={() => app.go('settings/data')}>
          {kind === 'damaged' ? t('Restore…') : t('Backups')}
        </Button>
      {/if}
    {/snippet}
  </Notice>
{/each}
