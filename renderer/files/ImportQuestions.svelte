<!-- What the planner must know or decide before importing. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { ImportDraft, Preview } from './import-draft.svelte.ts';

  const { draft, preview }: { draft: ImportDraft; preview: Preview } = $props();
  const app = useApp();
  const { t } = app;
  const columns = $derived(preview.columns.map(({ field }) => field));
</script>

{#if preview.before}
  {@const { at, fileName } = preview.before}
  <Notice tone="warn">
    {t(
      'This file was already imported on {when}, as “{name}”. Importing it again adds everything a second time.',
      { when: app.format.dateTime(at), name: fileName },
    )}
  </Notice>
{/if}
{#each preview.questions as { option, cause, choices } (option)}
  <Notice tone="warn">
    {t(cause)}
    {#snippet actions()}
      <div class="row choices">
        {#each choices as { value, label } (value)}
          <Button size="small" onclick={() => draft.answer({ [option]: value })}>{t(label)}</Button>
        {/each}
        {#if option === 'columns' && preview.rowCount > 0 && !draft.choices.answers?.columns}
          <Button size="small" onclick={() => draft.answer({ columns })}>
            {t('These columns are right')}
          </Button>
        {/if}
      </div>
    {/snippet}
  </Notice>
{/each}

<style>
  .choices {
    flex-wrap: wrap;
    max-width: 60%;
  }
</style>
