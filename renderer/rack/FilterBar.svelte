<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Material } from '../../electron/service/api.ts';
  import { recordChoices } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import SelectField from '../ui/SelectField.svelte';

  interface Props {
    materials: Material[];
    material: number | undefined;
    children?: Snippet;
  }
  let { materials, material = $bindable(), children }: Props = $props();
  const { t } = useApp();
</script>

<div class="row bar">
  <div class="material">
    <SelectField
      label={t('Material')}
      hideLabel
      options={recordChoices(materials, t('All materials'))}
      bind:value={material}
    />
  </div>
  {@render children?.()}
</div>

<style>
  .bar {
    flex: none;
    padding: 10px 20px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .material {
    flex: none;
    width: 210px;
  }
</style>
