<!-- The same change to several materials. A field that is left empty changes nothing. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { Input, Material, ShopMachine } from '../../electron/service/api.ts';
  import { InputError } from '../../solver/model/input-error.ts';
  import { KINDS, type LeftoverRules } from '../../solver/model/job.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { choicesOf, recordChoices } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import { kindNames, unitNames } from '../app/words.ts';
  import { fold } from '../grid/cells.ts';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SearchField from '../ui/SearchField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { stackNames } from './names.ts';

  interface Props {
    materials: Material[];
    machines: ShopMachine[];
    onchanged: () => unknown;
    onclose: () => void;
  }
  const { materials, machines, onchanged, onclose }: Props = $props();
  const app = useApp();
  const { t } = app;

  const kinds = $derived(KINDS.filter((each) => materials.some((material) => material.kind === each)));
  let picked = $state<Material['kind']>();
  const kind = $derived(picked ?? kinds[0]);
  let text = $state('');
  const ticked = new SvelteSet<number>();
  const ofKind = $derived(materials.filter((material) => material.kind === kind));
  const shown = $derived(ofKind.filter(({ name }) => fold(name).includes(fold(text))));
  const chosen = $derived(ofKind.filter(({ id }) => ticked.has(id)));
  const tick = (id: number, wanted: boolean): unknown => (wanted ? ticked.add(id) : ticked.delete(id));

  const changes = $state<Input<'materials.update'>['changes']>({});
  const leftovers = $state<LeftoverRules>({});
  const same = $derived({ placeholder: t('unchanged') });
  const unchanged = $derived({ value: undefined, label: t('Unchanged') });

  async function save(): Promise<void> {
    if (chosen.length === 0) throw new InputError(phrase('Tick the materials to change.'));
    await app.call('materials.update', {
      ids: chosen.map(({ id }) => id),
      changes: { ...changes, grade: changes.grade || undefined, leftovers: { ...leftovers } },
    });
    await onchanged();
    app.toast(
      phrase('{count, plural, one {# material changed.} other {# materials changed.}}', {
        count: chosen.length,
      }),
    );
  }
</script>

<Dialog title={t('Change several materials')} width={820} onsubmit={save} {onclose}>
  <div class="sides">
    <div class="column">
      {#if kinds.length > 1}
        <Segmented
          label={t('Kind')}
          value={kind}
          options={kinds.map((value) => ({ value, label: t(kindNames[value]) }))}
          onchange={(value) => ([picked, changes.machine] = [value, undefined])}
        />
      {/if}
      <div class="row"><SearchField label={t('Search')} bind:value={text} /></div>
      <div class="list" role="group" aria-label={t('Materials')}>
        <label class="row muted">
          <input
            type="checkbox"
            checked={shown.length > 0 && shown.every(({ id }) => ticked.has(id))}
            onchange={({ currentTarget: { checked } }) => shown.forEach(({ id }) => tick(id, checked))}
          />
          <span class="grow">{t('All of these')}</span>
          <span class="small">{t('{count} chosen', { count: chosen.length })}</span>
        </label>
        {#each shown as { id, name } (id)}
          <label class="row">
            <input
              type="checkbox"
              checked={ticked.has(id)}
              onchange={({ currentTarget }) => tick(id, currentTarget.checked)}
            />
            <span class="clip">{name}</span>
          </label>
        {/each}
      </div>
    </div>
    <div class="fields">
      <SelectField
        label={t('Machine')}
        options={recordChoices(
          machines.filter((machine) => machine.kind === kind),
          t('Unchanged'),
        )}
        bind:value={changes.machine}
      />
      <SelectField
        label={t('Unit')}
        options={[unchanged, ...choicesOf(unitNames, t)]}
        bind:value={changes.unit}
      />
      <TextField label={t('Grade')} {...same} bind:value={changes.grade} />
      <NumberField
        label={t('Density')}
        {...same}
        suffix="kg/m³"
        min={1}
        max={25_000}
        bind:value={changes.density}
      />
      <SizeField
        label={t('Smallest leftover')}
        {...same}
        unit={changes.unit ?? chosen[0]?.unit}
        allowZero
        bind:value={leftovers.min}
      />
      <NumberField label={t('Room on the rack')} {...same} whole bind:value={leftovers.rackLimit} />
      <NumberField
        label={t('Plans value a leftover at')}
        {...same}
        percent
        max={100}
        bind:value={leftovers.credit}
      />
      <NumberField
        label={t('Propose for scrap after')}
        {...same}
        suffix={t('days')}
        whole
        min={1}
        bind:value={changes.scrapAfterDays}
      />
      <NumberField
        label={t('Stock on hand may cost more by')}
        {...same}
        percent
        max={1000}
        bind:value={changes.onHandAllowance}
      />
      <SelectField
        label={t('A stack holds')}
        options={[unchanged, ...choicesOf(stackNames, t)]}
        bind:value={changes.stackBy}
      />
    </div>
  </div>
</Dialog>

<style>
  .sides {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    gap: 24px;
    align-items: start;
  }
  .list {
    height: 280px;
    overflow: auto;
  }
  label {
    height: 28px;
    padding: 0 4px;
  }
</style>
