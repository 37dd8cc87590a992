<!-- A machine's working hours on each day of the week. -->
<script lang="ts">
  import type { ShopMachine } from '../../electron/service/api.ts';
  import { DEFAULT_HOURS } from '../../solver/describe/machine-time.ts';
  import { useApp } from '../app/context.ts';
  import { weekdayName } from '../today/day-names.ts';
  import NumberField from '../ui/NumberField.svelte';
  import type { Draft } from './draft.svelte.ts';

  const { draft }: { draft: Draft<ShopMachine> } = $props();
  const app = useApp();
  const hours = $derived(draft.value.hours ?? DEFAULT_HOURS);

  /** The Today screen links here. Settings first scrolls a new form to its top, so wait for one frame. */
  function showIfAsked(group: HTMLElement): void {
    if (app.route.params.rates !== undefined) requestAnimationFrame(() => group.scrollIntoView());
  }
</script>

<div role="group" aria-label={app.t('Working hours')} {@attach showIfAsked}>
  {#each hours as value, weekday (weekday)}
    <NumberField
      label={weekdayName(app, weekday)}
      suffix="h"
      max={24}
      {value}
      onchange={(typed = 0) => draft.change({ hours: hours.with(weekday, typed) })}
    />
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(88px, 1fr));
    gap: 8px;
  }
</style>
