<!-- What is really put on the machine: the lot of new stock, or the number of a coil. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { Taken } from '../../electron/service/api.ts';
  import type { Layout } from '../../solver/describe/index.ts';
  import { useApp } from '../app/context.ts';
  import type { Cutting } from '../plans/cutting.ts';
  import TextField from '../ui/TextField.svelte';
  import LotField from './LotField.svelte';
  import { lotsToChoose } from './lots.ts';

  interface Props {
    cutting: Cutting;
    layout: Layout;
    taken: Pick<Taken, 'lot' | 'coil'>;
  }
  let { cutting, layout, taken = $bindable() }: Props = $props();
  const app = useApp();
  const { t } = app;

  const planned = $derived(cutting.stock[layout.stock.id]?.leftover);
  const onHand = app.query(() => app.call('stock.lots'));
  const story = app.query(() => (planned ? app.call('rack.find', { id: planned }) : undefined));
  const piece = $derived(story.data?.leftover.id === planned ? story.data?.leftover : undefined);
  const lots = $derived.by(() => {
    if (piece?.lotAssumed) return [{ lot: piece.lot, onHand: 1 }];
    if (piece && !piece.lot && Object.values(cutting.parts).some(({ knownLots }) => knownLots)) return [];
    return lotsToChoose(cutting, layout.stock.id, onHand.data?.lots ?? []);
  });
  const scanned = $derived(taken.coil?.trim().toLowerCase());
</script>

{#if layout.kind === 'coil'}
  <div class="row coil">
    <TextField
      label={planned ? t('Scan the coil to check it') : t('Number of the coil')}
      placeholder={planned}
      onkeydown={({ key, currentTarget }) => key === 'Enter' && currentTarget.select()}
      bind:value={() => taken.coil ?? '', (coil) => (taken = { ...taken, coil })}
    />
    {#if planned && scanned}
      <span role="status">
        {#if scanned === planned.toLowerCase()}
          <CircleCheck color="var(--good)" aria-label={t('This is the coil')} />
        {:else}
          <strong class="wrong">{t('Not {planned}', { planned })}</strong>
        {/if}
      </span>
    {/if}
  </div>
{/if}
{#if lots && !(scanned && !planned)}
  <LotField
    label={t('Lot or heat')}
    {lots}
    bind:lot={() => taken.lot, (lot) => (taken = { ...taken, lot })}
  />
{/if}

<style>
  .coil {
    align-items: end;
  }
  .wrong {
    color: var(--bad);
    line-height: 30px;
    white-space: nowrap;
  }
</style>
