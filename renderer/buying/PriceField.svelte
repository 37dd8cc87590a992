<!-- The value is the price of one piece. It is typed in the supplier's price unit, for example per tonne. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';
  import NumberField from '../ui/NumberField.svelte';

  interface Props {
    label: string;
    basis: { name: string; perPiece: number };
    value?: number;
  }
  let { label, basis, value = $bindable() }: Props = $props();
  const app = useApp();
</script>

<div class="row">
  <NumberField
    {label}
    hideLabel
    suffix={app.settings.currency}
    value={value && Number((value / basis.perPiece).toFixed(4))}
    onchange={(amount) => (value = amount && amount * basis.perPiece)}
  />
  <span class="muted small">{basis.name}</span>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 104px auto;
    white-space: nowrap;
  }
</style>
