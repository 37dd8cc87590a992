<script lang="ts">
  import type { LotOnHand, StockLevel } from '../../../electron/service/api.ts';
  import { phrase } from '../../../solver/model/phrase.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import { enterMovesOn } from '../../ui/enter-moves-on.ts';
  import Notice from '../../ui/Notice.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { materialOf, sizeInWords, type Catalogue } from '../catalogue.ts';
  import LotName from '../lots/LotName.svelte';

  const { materials, stock, onclose }: Catalogue & { onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;
  const found = $state<Record<number, number | undefined>>({});
  const foundOfLot = $state<Record<string, number | undefined>>({});

  const query = app.query(() => app.call('stock.lots'));
  const keyOf = ({ stock: size, lot }: { stock: number; lot: string }): string => `${size} ${lot}`;

  /** The lots to ask about: if a count is short, or an earlier one left them in doubt. */
  function lotsAsked({ id, onHand }: StockLevel): LotOnHand[] {
    const lots = query.data?.lots.filter((lot) => lot.stock === id) ?? [];
    const isShort = (found[id] ?? onHand) < onHand && found[id] !== 0;
    return (isShort && lots.length > 1) || lots.some(({ assumed }) => assumed) ? lots : [];
  }

  /** Counts of lots come first. What they leave unexplained is counted for the size as a whole. */
  function countsOf(level: StockLevel): { stock: number; onHand: number; lot?: string }[] {
    const { id } = level;
    const named = lotsAsked(level).filter((lot) => foundOfLot[keyOf(lot)] !== undefined);
    const counts = named.map((lot) => ({ stock: id, lot: lot.lot, onHand: foundOfLot[keyOf(lot)]! }));
    const afterLots = level.onHand + sum(named, (lot) => foundOfLot[keyOf(lot)]! - lot.onHand);
    return (found[id] ?? afterLots) === afterLots ? counts : [...counts, { stock: id, onHand: found[id]! }];
  }

  /** If a count is short and its lots were not counted, the first submit keeps the dialog open to ask for them. */
  let hasAsked = $state(false);

  async function post(): Promise<false | void> {
    const isUnanswered = (level: StockLevel): boolean =>
      (found[level.id] ?? Infinity) < level.onHand &&
      lotsAsked(level).length > 1 &&
      countsOf(level).every(({ lot }) => lot === undefined);
    if (!hasAsked && stock.some(isUnanswered)) {
      hasAsked = true;
      return false;
    }
    const sizes = stock.map(countsOf).filter((counts) => counts.length > 0);
    if (sizes.length > 0)
      app.toastUndoable(
        phrase('{count, plural, one {# size corrected} other {# sizes corrected}}', { count: sizes.length }),
        await app.call('stock.count', { counts: sizes.flat() }),
      );
  }
</script>

{#snippet difference(onRecord: number, counted = onRecord)}
  <td class="number" style:color="var(--{counted > onRecord ? 'good' : 'bad'})">
    {counted === onRecord
      ? ''
      : `${counted > onRecord ? '+' : '−'}${app.format.number(Math.abs(counted - onRecord))}`}
  </td>
{/snippet}

<Dialog title={t('Count stock')} submitLabel={t('Book the count')} width={680} onsubmit={post} {onclose}>
  <p class="muted">{t('Type what is really there. Sizes left empty stay as they are.')}</p>
  <table class="table" {@attach enterMovesOn}>
    <thead>
      <tr>
        <th>{t('Material')}</th>
        <th class="number">{t('Size')}</th>
        <th class="number">{t('On record')}</th>
        <th style:width="110px">{t('Counted')}</th>
        <th class="number">{t('Difference')}</th>
      </tr>
    </thead>
    <tbody>
      {#each stock as level (level.id)}
        {@const name = materialOf(materials, level)?.name}
        {@const size = sizeInWords(app, materials, level)}
        {@const lots = lotsAsked(level)}
        <tr>
          <td>{name}</td>
          <td class="number">{size}</td>
          <td class="number">{app.format.number(level.onHand)}</td>
          <td><NumberField label="{name}, {size}" hideLabel whole bind:value={found[level.id]} /></td>
          {@render difference(level.onHand, found[level.id])}
        </tr>
        {#each lots as each, at (each.lot)}
          {@const lot = each.lot || t('No lot')}
          <tr>
            {#if at === 0}
              <td rowspan={lots.length} class="muted small">
                {t('Count each lot too. Otherwise the oldest is assumed to be short.')}
              </td>
            {/if}
            <td class="number"><LotName {lot} lotAssumed={each.assumed} /></td>
            <td class="number">{app.format.number(each.onHand)}</td>
            <td>
              <NumberField
                label="{name}, {size}, {lot}"
                hideLabel
                whole
                bind:value={foundOfLot[keyOf(each)]}
              />
            </td>
            {@render difference(each.onHand, foundOfLot[keyOf(each)])}
          </tr>
        {/each}
      {/each}
    </tbody>
  </table>
  {#if hasAsked}
    <Notice tone="warn">{t('Which lot is short? Count the lots, or book the count as it is.')}</Notice>
  {/if}
  {#if stock.some(({ length }) => !length)}<p class="muted small" style:padding="8px 10px">
      {t('Coils that have a number are not counted here: they are under Coils.')}
    </p>{/if}
</Dialog>
