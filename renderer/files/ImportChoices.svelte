<!-- The sheet, unit, order and materials of an import, and the reader's notes. -->
<script lang="ts">
  import type { ReadUnit } from '../../electron/files/reading.ts';
  import { KINDS, type Kind } from '../../solver/model/job.ts';
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { ImportDraft, Preview } from './import-draft.svelte.ts';

  const ANSWERED = {
    decimal: phrase('The number in doubt is'),
    dates: phrase('The date in doubt is'),
    encoding: phrase('The text reads'),
  };

  const NEW_MATERIAL: Record<Kind, Phrase> = {
    bar: phrase('New material: bars'),
    panel: phrase('New material: panels'),
    coil: phrase('New material: coils'),
  };

  const UNIT_NAMES: Record<ReadUnit, Phrase> = {
    mm: phrase('millimetres'),
    cm: phrase('centimetres'),
    m: phrase('metres'),
    in: phrase('inches'),
    ft: phrase('feet'),
  };

  type Group = Preview['groups'][number];

  const { draft, preview }: { draft: ImportDraft; preview: Preview } = $props();
  const { t } = useApp();

  const units = $derived(
    Object.entries(UNIT_NAMES).map(([unit, name]) => ({ value: unit as ReadUnit, label: t(name) })),
  );
  /** An existing material by its id, or a new one by its kind. */
  const materials: { value: number | Kind; label: string }[] = $derived([
    ...preview.materials.map(({ id, name }) => ({ value: id, label: name })),
    ...KINDS.map((kind) => ({ value: kind, label: t(NEW_MATERIAL[kind]) })),
  ]);

  function place({ key }: Group, choice: Group['choice']): void {
    void draft.choose({
      materials: [...(draft.choices.materials ?? []).filter((old) => old.key !== key), { key, choice }],
    });
  }
</script>

{#if preview.sheets.length > 1}
  <SelectField
    label={t('Sheet', { context: 'of a workbook' })}
    value={preview.sheet}
    options={preview.sheets.map((name) => ({ value: name, label: name }))}
    onchange={(sheet) => draft.answer({ sheet })}
  />
{/if}
{#if preview.unit}
  <SelectField
    label={t('Sizes without a unit are in')}
    value={preview.unit}
    options={units}
    onchange={(unit) => draft.answer({ unit })}
  />
{/if}
{#each draft.asked as { option, choices } (option)}
  {#if (option === 'decimal' || option === 'dates' || option === 'encoding') && draft.choices.answers?.[option]}
    <SelectField
      label={t(ANSWERED[option])}
      value={draft.choices.answers[option]}
      options={choices.map(({ value, label }) => ({ value, label: t(label) }))}
      onchange={(value) => draft.answer({ [option]: value })}
    />
  {/if}
{/each}
{#if preview.orderName !== undefined}
  <TextField
    label={t('Name of the order')}
    value={preview.orderName}
    onchange={(orderName) => draft.choose({ orderName })}
  />
{/if}
{#if preview.stockCount > 0}
  <Checkbox
    label={t('Also import its stock ({count, plural, one {# row} other {# rows}})', {
      count: preview.stockCount,
    })}
    checked={preview.withStock}
    onchange={(withStock) => draft.choose({ withStock })}
  />
{/if}
{#if draft.target === 'stock' && preview.columns.length > 0 && !preview.columns.some(({ field }) => field === 'leftover')}
  <Checkbox
    label={t('These pieces are leftovers')}
    checked={draft.choices.leftovers ?? false}
    onchange={(leftovers) => draft.choose({ leftovers })}
  />
{/if}

{#if preview.groups.length > 0}<h3>{t('Materials')}</h3>{/if}
{#each preview.groups as group (group.key)}
  {@const { choice } = group}
  <SelectField
    label="{group.label || t('Rows without a material')} ({t('{count, plural, one {# row} other {# rows}}', {
      count: group.rows,
    })})"
    value={'id' in choice ? choice.id : choice.kind}
    options={materials}
    onchange={(value) =>
      place(group, typeof value === 'number' ? { id: value } : { kind: value, name: group.newName })}
  />
  {#if 'kind' in choice && !group.label}
    <TextField
      label={t('Name of the new material')}
      value={choice.name}
      onchange={(name) => place(group, { kind: choice.kind, name: name.trim() || group.newName })}
    />
  {/if}
{/each}

{#if preview.notes.length > 0}
  <h3>{t('How it was read')}</h3>
  {#each preview.notes as note, at (at)}<p class="small muted">{t(note)}</p>{/each}
{/if}
