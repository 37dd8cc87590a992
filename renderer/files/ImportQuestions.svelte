<!-- What the planner must know or decide before importing. -->
<script lang="ts">
  import { listed } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import ImportBands from './ImportBands.svelte';
  import type { ImportDraft, Preview } from './import-draft.svelte.ts';

  const { draft, preview }: { draft: ImportDraft; preview: Preview } = $props();
  const app = useApp();
  const { t } = app;
  const columns = $derived(preview.columns.map(({ field }) => field));
</script>

{#if preview.offers.length > 0 && !draft.isNewOrder}
  <Notice tone="warn">
    {t('This looks like a revision of {count, plural, one {order} other {the orders}} {references}.', {
      count: preview.offers.length,
      references: listed(preview.offers.map(({ reference }) => reference)),
    })}
    {#snippet actions()}
      <div class="row choices">
        {#each preview.offers as { id, reference } (id)}
          <Button size="small" onclick={() => draft.revise(id)}>
            {t('Revise {reference}', { reference })}
          </Button>
        {/each}
        <Button size="small" onclick={() => (draft.isNewOrder = true)}>{t('It is a new order')}</Button>
      </div>
    {/snippet}
  </Notice>
{/if}
{#if preview.before && !preview.revised}
  {@const { at, fileName } = preview.before}
  <Notice tone="warn">
    {t(
      'This file was already imported on {when}, as “{name}”. Importing it again adds everything a second time.',
      { when: app.format.dateTime(at), name: fileName },
    )}
  </Notice>
{/if}
{#if preview.isStock && draft.target === 'orders'}
  <Notice tone="warn">
    {t('This looks like a list of stock, not of parts to cut.')}
    {#snippet actions()}
      <Button size="small" onclick={() => draft.readAs('stock')}>{t('Import it as stock')}</Button>
    {/snippet}
  </Notice>
{/if}
{#if preview.isOrders && draft.target === 'stock'}
  <Notice tone="warn">
    {t('This looks like a list of parts to cut, not of stock.')}
    {#snippet actions()}
      <Button size="small" onclick={() => draft.readAs('orders')}>{t('Import it as orders')}</Button>
    {/snippet}
  </Notice>
{/if}
{#if preview.hiddenRows && draft.choices.answers?.hidden !== 'include'}
  <Notice>
    {t(
      '{count, plural, one {# row is} other {# rows are}} hidden or filtered out in the workbook, and skipped.',
      { count: preview.hiddenRows },
    )}
    {#snippet actions()}
      <Button size="small" onclick={() => draft.answer({ hidden: 'include' })}>
        {t('Include hidden rows')}
      </Button>
    {/snippet}
  </Notice>
{/if}
{#each [...preview.questions, ...preview.doubts] as { option, cause, choices }, at (at)}
  <Notice tone="warn">
    {t(cause)}
    {#if option === 'columns' && choices.length === 0}
      {t('Choose below which columns hold the length, the width if there is one, and the quantity.')}
    {/if}
    {#snippet actions()}
      <div class="row choices">
        {#each choices as { value, label } (value)}
          <Button size="small" onclick={() => draft.pick(option, value)}>{t(label)}</Button>
        {/each}
        {#if option === 'columns' && choices.length === 0 && preview.rowCount > 0 && !draft.choices.answers?.columns}
          <Button size="small" onclick={() => draft.answer({ columns })}>
            {t('These columns are right')}
          </Button>
        {/if}
      </div>
    {/snippet}
  </Notice>
{/each}
{#if preview.questions.length === 0}
  <ImportBands {draft} {preview} />
  {#if preview.groups.some(({ setup }) => setup.asksHeight && !setup.section)}
    <Notice tone="warn">
      {t('A mitre depends on the height of its section. Enter it in the table of materials.')}
    </Notice>
  {/if}
{/if}

<style>
  .choices {
    flex-wrap: wrap;
    max-width: 60%;
  }
</style>
