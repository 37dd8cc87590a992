<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { tick } from 'svelte';
  import type { Material, MaterialClass } from '../../electron/service/api.ts';
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import type { FieldProps } from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { Binding, Draft } from './draft.svelte.ts';

  const classColumns: Record<keyof MaterialClass, Phrase> = {
    id: phrase('Class'),
    thickness: phrase('Rolled to'),
    minWidth: phrase('Narrowest'),
    maxWidth: phrase('Widest'),
    loss: phrase('Edge loss, both edges'),
    cost: phrase('Cost of rolling one'),
    maxStrips: phrase('Most strips'),
    pad: phrase('May be widened with scrap'),
  };

  const { draft }: { draft: Draft<Material> } = $props();
  const { t } = useApp();
  const { unit, classes = [] } = $derived(draft.value);

  const cell = <Key extends keyof MaterialClass>(
    at: number,
    key: Key,
  ): Binding<MaterialClass[Key]> & FieldProps => ({
    value: classes[at][key],
    onchange: (value) => draft.change({ classes: classes.with(at, { ...classes[at], [key]: value }) }),
    label: `${t(classColumns[key])}, ${classes[at].id}`,
    hideLabel: true,
  });

  let rows = $state<HTMLElement>();

  async function add(): Promise<void> {
    let number = classes.length + 1;
    while (classes.some(({ id }) => id === `C${number}`)) number++;
    draft.change({ classes: [...classes, { ...classes.at(-1), id: `C${number}`, thickness: undefined }] });
    await tick();
    const name = rows?.querySelector<HTMLInputElement>('tr:last-child input');
    name?.focus();
    name?.select();
  }
</script>

<Section
  title={t('Classes')}
  text={t(
    'Strips of a class come from intermediate coils, each rolled to one thickness. Without classes, strips are slit straight from the master coil.',
  )}
>
  {#snippet actions()}
    <Button icon={Plus} onclick={add}>{t('Add a class')}</Button>
  {/snippet}
  {#if classes.length > 0}
    <table class="table">
      <thead>
        <tr>
          {#each Object.values(classColumns) as heading (heading)}<th>{t(heading)}</th>{/each}
          <td></td>
        </tr>
      </thead>
      <tbody bind:this={rows}>
        {#each classes as coilClass, at (at)}
          <tr>
            <td><TextField {...cell(at, 'id')} /></td>
            <td><SizeField {unit} {...cell(at, 'thickness')} /></td>
            <td><SizeField {unit} allowZero {...cell(at, 'minWidth')} /></td>
            <td><SizeField {unit} {...cell(at, 'maxWidth')} /></td>
            <td><SizeField {unit} allowZero {...cell(at, 'loss')} /></td>
            <td><NumberField {...cell(at, 'cost')} /></td>
            <td><NumberField whole min={1} {...cell(at, 'maxStrips')} /></td>
            <td><Checkbox {...cell(at, 'pad')} checked={coilClass.pad ?? true} /></td>
            <td>
              <Button
                variant="quiet"
                icon={Trash2}
                label="{t('Delete')} {coilClass.id}"
                onclick={() => draft.change({ classes: classes.toSpliced(at, 1) })}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</Section>

<style>
  table {
    table-layout: fixed;
  }
  th,
  td {
    padding: 3px 6px 3px 0;
    border: 0;
    vertical-align: top;
  }
  td:has(:global([type='checkbox'])) {
    padding-top: 6px;
  }
  thead th {
    vertical-align: bottom;
  }
  thead td {
    width: 30px;
  }
</style>
