<!-- Maps each material in the file to one of the shop's, or collects the settings for a new one. -->
<script lang="ts">
  import CopyCheck from '@lucide/svelte/icons/copy-check';
  import { KINDS, type Kind } from '../../solver/model/job.ts';
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { ImportDraft, Preview } from './import-draft.svelte.ts';

  const NEW_MATERIAL: Record<Kind, Phrase> = {
    bar: phrase('New material: bars'),
    panel: phrase('New material: panels'),
    coil: phrase('New material: coils'),
  };

  type Group = Preview['groups'][number];
  type Changes = Parameters<ImportDraft['setUp']>[1];

  const { draft, preview }: { draft: ImportDraft; preview: Preview } = $props();
  const app = useApp();
  const { t } = app;

  /** An existing material by its id, or a new one by its kind. */
  const materials: { value: number | Kind; label: string }[] = $derived([
    ...KINDS.map((kind) => ({ value: kind, label: t(NEW_MATERIAL[kind]) })),
    ...preview.materials.map(({ id, name }) => ({ value: id, label: name })),
  ]);
  const isNew = ({ choice }: Group): boolean => 'kind' in choice && !preview.wholeJob;
  const fresh = $derived(preview.groups.filter(isNew));
  const machinesFor = ({ kind }: Group): { value: number; label: string }[] =>
    preview.machines
      .filter((machine) => machine.kind === kind)
      .map(({ id, name }) => ({ value: id, label: name }));
  const shown = $derived({
    stock: fresh.some(({ setup }) => setup.stock),
    machine: fresh.some((group) => machinesFor(group).length > 1),
    grain: fresh.some(({ kind }) => kind === 'panel'),
    height: preview.groups.some(({ setup }) => setup.asksHeight),
  });
  const titleOf = (group: Group): string => group.label || t('Rows without a material');
  /** A cell's field is named by its column and its row. */
  const cell = (group: Group, what: string): { label: string; hideLabel: true } => ({
    label: `${what}: ${titleOf(group)}`,
    hideLabel: true,
  });

  const changer =
    (key: string) =>
    (changes: Changes): Promise<void> =>
      draft.setUp([key], changes);

  /** Materials of one kind are often bought in the same size, so one setup can be copied to all new ones. */
  function toAll({ kind, setup }: Group): void {
    const { length, width, weight } = setup.stock ?? {};
    const changes = { length, width, weight, machine: setup.machine, smallest: setup.smallest ?? null };
    void draft.setUp(
      fresh.filter((group) => group.kind === kind).map(({ key }) => key),
      changes,
    );
  }
</script>

{#if preview.groups.length > 0}
  <section class="materials" aria-label={t('Materials')}>
    <table class="table">
      <thead>
        <tr>
          <th>{t('Material')}</th>
          <th>{t('In this shop')}</th>
          {#if shown.stock}<th>{t('Bought as')}</th><th class="price">
              {#if fresh.some(({ setup }) => setup.isWeighed)}
                <SelectField
                  label={t('Price')}
                  hideLabel
                  value={draft.choices.byTonne ?? false}
                  options={[
                    { value: false, label: t('Price of one') },
                    { value: true, label: t('Price per tonne') },
                  ]}
                  onchange={(byTonne) => draft.choose({ byTonne })}
                />
              {:else}{t('Price of one')}{/if}
            </th>{/if}
          {#if shown.machine}<th>{t('Machine')}</th>{/if}
          {#if fresh.length > 0}<th>{t('Leftovers from')}</th>{/if}
          {#if shown.grain}<th>{t('Grain')}</th>{/if}
          {#if shown.height}<th>{t('Height of the section')}</th>{/if}
          {#if fresh.length > 1}<td></td>{/if}
        </tr>
      </thead>
      <tbody>
        {#each preview.groups as group (group.key)}
          {@const { key, choice, setup, kind } = group}
          {@const { unit, stock } = setup}
          {@const change = changer(key)}
          <tr>
            <th scope="row" class="name">
              {#if 'kind' in choice && (!group.label || choice.name !== group.label)}
                <TextField
                  label={t('Name of the new material')}
                  hideLabel
                  value={choice.name}
                  onchange={(name) => draft.place(key, { kind, name: name.trim() || group.newName })}
                />
              {:else}<div class="clip" title={group.label}>{titleOf(group)}</div>{/if}
              {#if isNew(group) && setup.tooLarge > 0}
                <div class="small warn">
                  {t('{count, plural, one {# row does} other {# rows do}} not fit this size', {
                    count: setup.tooLarge,
                  })}
                </div>
              {/if}
            </th>
            <td class="choice">
              <SelectField
                label={titleOf(group)}
                hideLabel
                value={'id' in choice ? choice.id : choice.kind}
                options={materials}
                onchange={(value) =>
                  draft.place(
                    key,
                    typeof value === 'number'
                      ? { id: value }
                      : { kind: value, name: 'name' in choice ? choice.name : group.newName },
                  )}
              />
            </td>
            {#if shown.stock}
              <td>
                {#if stock && isNew(group)}
                  <div class="row sizes">
                    {#if stock.length}
                      <SizeField
                        {...cell(group, t('Length'))}
                        {unit}
                        required
                        value={stock.length}
                        onchange={(length) => change({ length })}
                      />
                    {/if}
                    {#if stock.width}
                      <SizeField
                        {...cell(group, t('Width'))}
                        {unit}
                        required
                        value={stock.width}
                        onchange={(width) => change({ width })}
                      />
                    {/if}
                    {#if stock.weight}
                      <NumberField
                        {...cell(group, t('Weight'))}
                        suffix="kg"
                        min={0.1}
                        required
                        value={stock.weight}
                        onchange={(weight) => change({ weight })}
                      />
                    {/if}
                  </div>
                {/if}
              </td>
              <td class="figure">
                {#if stock && isNew(group)}
                  <NumberField
                    {...cell(group, t('Price'))}
                    suffix={app.settings.currency}
                    placeholder={draft.choices.byTonne && !setup.isWeighed ? t('of one') : undefined}
                    min={0}
                    value={stock.cost}
                    onchange={(cost) => change({ cost: cost ?? null })}
                  />
                {/if}
              </td>
            {/if}
            {#if shown.machine}
              <td>
                {#if isNew(group) && setup.machine !== undefined}
                  <SelectField
                    {...cell(group, t('Machine'))}
                    options={machinesFor(group)}
                    value={setup.machine}
                    onchange={(machine) => change({ machine })}
                  />
                {/if}
              </td>
            {/if}
            {#if fresh.length > 0}
              <td class="figure">
                {#if isNew(group)}
                  <SizeField
                    {...cell(group, t('Leftovers from'))}
                    {unit}
                    value={setup.smallest}
                    onchange={(smallest) => change({ smallest: smallest ?? null })}
                  />
                {/if}
              </td>
            {/if}
            {#if shown.grain}
              <td>
                {#if isNew(group) && kind === 'panel'}
                  <Checkbox
                    {...cell(group, t('Grain'))}
                    checked={setup.grain}
                    onchange={(grain) => change({ grain })}
                  />
                {/if}
              </td>
            {/if}
            {#if shown.height}
              <td class="figure">
                {#if setup.asksHeight}
                  <SizeField
                    {...cell(group, t('Height of the section'))}
                    {unit}
                    required
                    value={setup.section?.height}
                    onchange={(height) => change({ height })}
                  />
                {/if}
              </td>
            {/if}
            {#if fresh.length > 1}
              <td>
                {#if isNew(group) && fresh.some((other) => other !== group && other.kind === kind)}
                  <Button
                    size="small"
                    variant="quiet"
                    icon={CopyCheck}
                    label={t('Give all new materials of this kind the size and rules of {name}', {
                      name: titleOf(group),
                    })}
                    onclick={() => toAll(group)}
                  />
                {/if}
              </td>
            {/if}
          </tr>
        {/each}
      </tbody>
    </table>
  </section>
{/if}

<style>
  .materials {
    flex: none;
    max-height: 46%;
    overflow: auto;
    border-top: 1px solid var(--line-strong);
  }
  thead {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
  }
  td,
  th {
    padding: 3px 4px;
    white-space: nowrap;
  }
  .name {
    min-width: 130px;
    max-width: 210px;
    color: inherit;
    font-size: inherit;
  }
  .choice {
    width: 190px;
    min-width: 150px;
  }
  .figure,
  .sizes > :global(*) {
    width: 104px;
    min-width: 96px;
  }
  .price:has(:global(select)) {
    min-width: 150px;
  }
  .warn {
    color: var(--warn);
  }
</style>
