<!-- The file's columns, each with its detected field and its first values. -->
<script lang="ts">
  import type { Field } from '../../electron/files/reading.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import type { ImportDraft, Preview } from './import-draft.svelte.ts';
  import { FIELD_NAMES } from './names.ts';

  const { draft, preview }: { draft: ImportDraft; preview: Preview } = $props();
  const { t } = useApp();

  let strip = $state<HTMLElement>();

  const options: { value: Field | null; label: string }[] = $derived([
    { value: null, label: t('Not used') },
    ...preview.fields
      .map((field) => ({ value: field, label: t(FIELD_NAMES[field]) }))
      .sort((a, b) => a.label.localeCompare(b.label)),
  ]);
  const titleOf = (column: number): string =>
    preview.columns[column].header || t('Column {number}', { number: column + 1 });
  const leftOut = $derived([...preview.columns.keys()].filter((column) => preview.columns[column].ignored));

  function offerMeanings(column: number): void {
    const select = strip!.querySelector<HTMLSelectElement>(`[data-column="${column}"] select`)!;
    select.scrollIntoView({ block: 'nearest', inline: 'center' });
    select.focus();
    select.showPicker();
  }
  const fields = $derived(draft.choices.answers?.columns ?? preview.columns.map(({ field }) => field));

  /** A field belongs to one column, so it is removed from the column that had it. */
  function assign(column: number, chosen: Field | null): void {
    void draft.answer({
      columns: fields.map((field, at) => (at === column ? chosen : field === chosen ? null : field)),
    });
  }
</script>

{#if preview.columns.length > 0}
  <div bind:this={strip} class="columns" role="group" aria-label={t('Columns of the file')}>
    {#each preview.columns as { header, samples, ignored }, column (column)}
      {#if fields[column] || ignored || header}
        <div class="one" class:unused={!fields[column]} class:ignored data-column={column} title={header}>
          <SelectField
            label={titleOf(column)}
            value={fields[column] ?? null}
            {options}
            onchange={(field) => assign(column, field)}
          />
          {#each samples.slice(0, 2) as sample, at (at)}<div class="small muted clip sample">
              {sample}
            </div>{/each}
        </div>
      {/if}
    {/each}
  </div>
{/if}
{#if leftOut.length > 0}
  <div class="row left-out" role="group" aria-label={t('Columns that are left out')}>
    <strong>{t('Left out:')}</strong>
    {#each leftOut as column (column)}
      <Button size="small" title={t('Give this column a meaning')} onclick={() => offerMeanings(column)}>
        {titleOf(column)}
      </Button>
    {/each}
  </div>
{/if}

<style>
  .left-out {
    flex: none;
    flex-wrap: wrap;
    gap: 4px 6px;
    max-height: 64px;
    overflow-y: auto;
  }
  .left-out strong {
    color: var(--warn);
  }
  .columns {
    display: flex;
    flex: none;
    gap: 6px;
    padding-bottom: 4px;
    overflow-x: auto;
  }
  .one {
    flex: 0 0 142px;
    min-width: 0;
    padding: 6px;
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  .unused {
    background: var(--sunken);
  }
  .ignored {
    background: var(--warn-soft);
  }
  .one :global(label) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sample {
    padding: 1px 9px 0;
  }
</style>
