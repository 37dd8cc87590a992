<!-- Stands in for the whole application while the shop file cannot be opened. -->
<script lang="ts">
  import type { Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import DataSettings from '../settings/DataSettings.svelte';
  import Notice from '../ui/Notice.svelte';
  import Screen from '../ui/Screen.svelte';
  import { messages } from './messages.ts';

  const { problem }: { problem: Phrase } = $props();
  const { t } = useApp();
</script>

<Screen title={t(messages.cannotOpen)}>
  <div class="column">
    <Notice tone="bad">
      <p><strong>{t(problem)}</strong></p>
      <p>{t(messages.untouched)}</p>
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
