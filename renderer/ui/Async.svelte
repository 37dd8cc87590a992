<!-- The one place that shows loading, error and data. Old data stays in view while new data is on its way. -->
<script lang="ts" generics="Data">
  import type { Snippet } from 'svelte';
  import { useApp } from '../app/context.ts';
  import type { Query } from '../app/query.svelte.ts';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';

  const { query, children }: { query: Query<Data>; children: Snippet<[Data]> } = $props();
  const { t } = useApp();
</script>

{#if query.error}
  <div class="failure">
    <Notice tone="bad">
      {t(query.error)}
      {#snippet actions()}
        <Button size="small" onclick={query.reload}>{t('Try again')}</Button>
      {/snippet}
    </Notice>
  </div>
{:else if query.data === undefined}
  <p class="muted" role="status" aria-busy="true">{t('Loading…')}</p>
{:else}
  {@render children(query.data)}
{/if}

<style>
  .failure {
    padding: 12px;
  }
  p {
    padding: 40px;
    text-align: center;
    /* Most answers come before this shows, so nothing flickers. */
    animation: appear 0s 0.4s backwards;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
