<!-- Fields for the stock that is really loaded: the lot of new stock, or the number of a coil. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { Taken } from '../../electron/service/api.ts';
  import type { Layout } from '../../solver/describe/index.ts';
  import { useApp } from '../app/context.ts';
  import type { Cutting } from '../plans/cutting.ts';
  import { Wording } from '../print/wording.ts';
  import TextField from '../ui/TextField.svelte';
  import LotField from './LotField.svelte';
  import { lotsToChoose } from './lots.ts';

  interface Props {
    cutting: Cutting;
    layout: Layout;
    /** Some of the pattern is still to be cut. Otherwise the lots that it was cut from are shown. */
    isOpen: boolean;
  }
  const { cutting, layout, isOpen }: Props = $props();
  const app = useApp();
  const { t } = app;

  const { stock: size, leftover: planned } = $derived(cutting.stock[layout.stock.id] ?? {});
  const onHand = app.query(() => app.call('stock.lots'));
  const story = app.query(() => (planned ? app.call('rack.find', { id: planned }) : undefined));
  const piece = $derived(story.data?.leftover.id === planned ? story.data?.leftover : undefined);
  /** The lot that was last named for this size, in any plan. */
  const inHand = $derived(onHand.data?.inHand.find(({ stock }) => stock === size)?.lot);
  /** The lots to choose from. Absent if there is no reason to ask. */
  const lots = $derived.by(() => {
    if (piece?.lotAssumed) return [{ lot: piece.lot, onHand: 1 }];
    if (piece && !piece.lot && Object.values(cutting.parts).some(({ knownLots }) => knownLots)) return [];
    return lotsToChoose(cutting, layout.stock.id, onHand.data?.lots ?? []) ?? (inHand ? [] : undefined);
  });

  /** By size or leftover: what the operator has entered. An empty text means that the lot is not known. */
  const entered = $state<Record<string, string | undefined>>({});
  const source = $derived(`${size} ${planned}`);
  const lot = $derived(entered[source] ?? inHand);
  const nextPiece = $derived(`${cutting.id} ${layout.number} ${cutting.cut[layout.number - 1]}`);
  /** A number belongs to one coil, so the field is emptied for the next. */
  let typedCoil = $derived.by((): string => (void nextPiece, ''));
  const coil = $derived(typedCoil.trim() || undefined);
  /** A numbered coil that is used for a planned size already has its own heat. */
  const asksForLot = $derived(lots !== undefined && !(coil && !planned));

  export const taken = (): Pick<Taken, 'lot' | 'coil'> => ({
    coil,
    lot: (asksForLot && lot?.trim()) || undefined,
  });

  const lotsCut = $derived.by(() => {
    const words = new Wording(cutting, app.language);
    const draws =
      cutting.draws?.filter(({ pattern, piece }) => pattern === layout.number - 1 && !piece) ?? [];
    return [...new Set(draws.map((draw) => words.lot(draw.lot, draw.lotAssumed)))]
      .filter(Boolean)
      .join(' · ');
  });
</script>

{#if isOpen && layout.kind === 'coil'}
  <div class="row coil">
    <TextField
      label={planned ? t('Scan the coil to check it') : t('Number of the coil')}
      placeholder={planned}
      onkeydown={({ key, currentTarget }) => key === 'Enter' && currentTarget.select()}
      bind:value={typedCoil}
    />
    {#if planned && coil}
      <span role="status">
        {#if coil.toLowerCase() === planned.toLowerCase()}
          <CircleCheck color="var(--good)" aria-label={t('This is the coil')} />
        {:else}
          <strong class="wrong">{t('Not {planned}', { planned })}</strong>
        {/if}
      </span>
    {/if}
  </div>
{/if}
{#if isOpen && asksForLot}
  <LotField label={t('Lot or heat')} lots={lots!} bind:lot={() => lot, (text) => (entered[source] = text)} />
{:else if !isOpen && lotsCut}
  <strong class="clip">{lotsCut}</strong>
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
