<!-- A material and a size of it. -->
<script lang="ts">
  import type { Material } from '../../electron/service/api.ts';
  import type { Dimensions } from '../../solver/model/job.ts';
  import { useApp } from '../app/context.ts';
  import DimensionFields from '../ui/DimensionFields.svelte';
  import SelectField from '../ui/SelectField.svelte';

  interface Props {
    /** With one, or none, there is nothing to choose. */
    choices: Material[];
    material: Material;
    size: Dimensions;
  }
  let { choices, material = $bindable(), size = $bindable() }: Props = $props();
  const { t } = useApp();

  function choose(id: number): void {
    const chosen = choices.find((choice) => choice.id === id)!;
    if (chosen.kind !== material.kind) size = {};
    material = chosen;
  }
</script>

{#if choices.length > 1}
  <div style:grid-column="1 / -1">
    <SelectField
      label={t('Material')}
      value={material.id}
      options={choices.map(({ id, name }) => ({ value: id, label: name }))}
      onchange={choose}
    />
  </div>
{/if}
<DimensionFields kind={material.kind} unit={material.unit} bind:value={size} />
