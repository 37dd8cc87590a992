<!-- The options for reading the file, its contents other than materials, and the reader's notes. -->
<script lang="ts">
  import type { ReadUnit } from '../../electron/files/reading.ts';
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { ImportDraft, Preview } from './import-draft.svelte.ts';
  import ImportRevision from './ImportRevision.svelte';

  const ANSWERED = {
    decimal: phrase('The number in doubt is'),
    dates: phrase('The date in doubt is'),
    encoding: phrase('The text reads'),
    blanks: phrase('A blank material means'),
    order: phrase('The revision is'),
  };

  const UNIT_NAMES: Record<ReadUnit, Phrase> = {
    mm: phrase('millimetres'),
    cm: phrase('centimetres'),
    m: phrase('metres'),
    in: phrase('inches'),
    ft: phrase('feet'),
  };

  const { draft, preview }: { draft: ImportDraft; preview: Preview } = $props();
  const { t } = useApp();

  const units = $derived(
    Object.entries(UNIT_NAMES).map(([unit, name]) => ({ value: unit as ReadUnit, label: t(name) })),
  );
  const isChangeable = (option: string): option is keyof typeof ANSWERED => option in ANSWERED;
  const asksOfSeveral = $derived(preview.bands.filter(({ from }) => from === 'planner').length > 1);
  const unitOf = (kind: string): Preview['groups'][number]['setup']['unit'] | undefined =>
    preview.groups.find((group) => group.kind === kind)?.setup.unit;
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
  {#if isChangeable(option) && draft.choices.answers?.[option]}
    <SelectField
      label={t(ANSWERED[option])}
      value={draft.choices.answers[option]}
      options={choices.map(({ value, label }) => ({ value, label: t(label) }))}
      onchange={(value) => draft.answer({ [option]: value })}
    />
  {/if}
{/each}
{#if draft.choices.answers?.hidden}
  <Checkbox
    label={t('Include hidden rows')}
    checked={draft.choices.answers.hidden === 'include'}
    onchange={(include) => draft.answer({ hidden: include ? 'include' : 'skip' })}
  />
{/if}
{#if preview.angles}
  <SelectField
    label={t('A square end is written as')}
    value={preview.angles.square}
    options={[
      { value: '0' as const, label: '0°' },
      { value: '90' as const, label: '90°' },
    ]}
    onchange={(square) => draft.answer({ square })}
  />
{/if}
{#if preview.angles?.mitres}
  <SelectField
    label={t('The two ends of a part lean')}
    value={preview.angles.mitres}
    options={[
      { value: 'inwards' as const, label: t('inwards, as on a frame') },
      { value: 'alike' as const, label: t('the same way') },
    ]}
    onchange={(mitres) => draft.answer({ mitres })}
  />
{/if}
{#if draft.target === 'orders'}<ImportRevision {draft} />{/if}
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

{#each preview.bands.filter(({ from, thickness, inName }) => inName || (from === 'planner' && (thickness ?? asksOfSeveral))) as { name, thickness } (name)}
  <SizeField
    label={name ? t('Thickness of “{name}”', { name }) : t('Thickness of the band')}
    unit="mm"
    required
    value={thickness}
    onchange={(value) => value && draft.answerBands([name], value)}
  />
{/each}
{#each preview.newMachines as { name, kind, kerf, trim } (kind)}
  <h3>{t('New machine: {name}', { name })}</h3>
  <div class="row" role="group" aria-label={name}>
    <SizeField
      label={t('Kerf')}
      unit={unitOf(kind)}
      allowZero
      value={kerf}
      onchange={(value = 0) => draft.setMachine({ kind, kerf: value, trim })}
    />
    <SizeField
      label={t('Trim')}
      unit={unitOf(kind)}
      allowZero
      placeholder="0"
      value={trim}
      onchange={(value) => draft.setMachine({ kind, kerf, trim: value })}
    />
  </div>
{/each}

{#if preview.notes.length > 0}
  <h3>{t('How it was read')}</h3>
  {#each preview.notes as note, at (at)}<p class="small muted">{t(note)}</p>{/each}
{/if}
