<!-- One order's ready day with its reasons. A late order gets a notice, with the action that would help. -->
<script lang="ts">
  import type { OrderForecast } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Notice from '../ui/Notice.svelte';
  import { helpFor } from './actions.ts';
  import { readyText, reasonsText } from './forecast-words.ts';
  import Help from './Help.svelte';

  const { forecast }: { forecast: OrderForecast } = $props();
  const app = useApp();
</script>

{#snippet words()}
  <strong>{readyText(app, forecast)}.</strong>
  {reasonsText(app, forecast)}
{/snippet}

{#if forecast.delay}
  <Notice tone="warn">
    {@render words()}
    {#snippet actions()}<Help items={helpFor(app, forecast)} />{/snippet}
  </Notice>
{:else if forecast.ready}
  <p class="muted">{@render words()}</p>
{/if}
