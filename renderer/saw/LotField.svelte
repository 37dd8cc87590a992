<!-- The lot that was really taken: picked, typed or scanned. If it is left empty, the oldest lot is assumed. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { LotOnHand } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import TextField from '../ui/TextField.svelte';

  interface Props {
    label: string;
    hideLabel?: boolean;
    /** Oldest first. */
    lots: Pick<LotOnHand, 'lot' | 'onHand' | 'assumed'>[];
    lot: string | undefined;
  }
  let { label, hideLabel, lots, lot = $bindable() }: Props = $props();
  const app = useApp();
  const { t } = app;
  const id = $props.id();
  const MOST_OFFERED = 3;
  const named = $derived(lots.filter((each) => each.lot));
</script>

<div class="row lot">
  <div class="typed">
    <TextField
      {label}
      {hideLabel}
      list={id}
      placeholder={lots[0]?.lot ? t('{lot} (assumed)', { lot: lots[0].lot }) : t('not known')}
      onfocus={({ currentTarget }) => currentTarget.select()}
      onkeydown={(event) => event.key === 'Enter' && (event.preventDefault(), event.currentTarget.select())}
      bind:value={() => lot ?? '', (text) => (lot = text)}
    />
  </div>
  <datalist {id}>
    {#each named as each (each.lot)}<option value={each.lot}></option>{/each}
  </datalist>
  {#each named.slice(0, MOST_OFFERED) as each (each.lot)}
    <Button
      icon={lot === each.lot ? Check : undefined}
      aria-pressed={lot === each.lot}
      title={each.assumed
        ? t('{count, number} on hand (assumed)', { count: each.onHand })
        : t('{count, number} on hand', { count: each.onHand })}
      onclick={() => (lot = lot === each.lot ? '' : each.lot)}
    >
      {each.lot}
    </Button>
  {/each}
</div>

<style>
  .lot {
    align-items: end;
    gap: 4px;
  }
  .typed {
    flex: none;
    width: 210px;
  }
</style>
