<!-- The file's columns, each with what it was taken for and its first values. -->
<script lang="ts">
  import type { Field } from '../../electron/files/reading.ts';
  import { useApp } from '../app/context.ts';
  import SelectField from '../ui/SelectField.svelte';
  import type { ImportDraft, Preview } from './import-draft.svelte.ts';
  import { FIELD_NAMES } from './names.ts';

  const { draft, preview }: { draft: ImportDraft; preview: Preview } = $props();
  const { t } = useApp();

  const options: { value: Field | null; label: string }[] = $derived([
    { value: null, label: t('Not used') },
    ...preview.fields.map((field) => ({ value: field, label: t(FIELD_NAMES[field]) })),
  ]);
  const fields = $derived(draft.choices.answers?.columns ?? preview.columns.map(({ field }) => field));

  /** A meaning belongs to one column, so it leaves the one that had it. */
  function assign(column: number, chosen: Field | null): void {
    void draft.answer({
      columns: fields.map((field, at) => (at === column ? chosen : field === chosen ? null : field)),
    });
  }
</script>

{#if preview.columns.length > 0}
  <div class="columns" role="group" aria-label={t('Columns of the file')}>
    {#each preview.columns as { header, samples }, column (column)}
      {#if header || samples.length > 0}
        <div class="one" class:unused={!fields[column]} title={header}>
          <SelectField
            label={header || t('Column {number}', { number: column + 1 })}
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

<style>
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
  .one :global(label) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sample {
    padding: 1px 9px 0;
  }
</style>
