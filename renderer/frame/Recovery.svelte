<!-- Replaces all screens while the shop file cannot be opened. -->
<script lang="ts">
  import type { Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import DataSettings from '../settings/DataSettings.svelte';
  import { reopenShop } from '../settings/shop-actions.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import Screen from '../ui/Screen.svelte';

  const { problem }: { problem: Phrase } = $props();
  const app = useApp();
  const { t } = app;
</script>

<Screen title={t('The shop file cannot be opened')}>
  <div class="column">
    <Notice tone="bad">
      <p><strong>{t(problem)}</strong></p>
      <p>{t('The file has been left as it is. Restore a backup, or open another shop file.')}</p>
      {#snippet actions()}
        <Button onclick={() => reopenShop(app)}>{t('Open it again')}</Button>
      {/snippet}
    </Notice>
    <DataSettings />
  </div>
</Screen>

<style>
  div {
    width: min(100%, 880px);
    margin: 0 auto;
  }
</style>
