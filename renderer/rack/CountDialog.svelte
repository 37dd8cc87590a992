<script lang="ts">
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { enterMovesOn } from '../ui/enter-moves-on.ts';
  import NumberField from '../ui/NumberField.svelte';
  import { materialOf, sizeInWords, type Catalogue } from './catalogue.ts';

  const { materials, stock, onclose }: Catalogue & { onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;
  const found = $state<Record<number, number | undefined>>({});

  async function book(): Promise<void> {
    const counts = stock.flatMap(({ id, onHand }) =>
      (found[id] ?? onHand) === onHand ? [] : [{ stock: id, onHand: found[id]! }],
    );
    if (counts.length > 0)
      app.toastUndoable(
        phrase('{count, plural, one {# size corrected} other {# sizes corrected}}', { count: counts.length }),
        await app.call('stock.count', { counts }),
      );
  }
</script>

<Dialog title={t('Count stock')} submitLabel={t('Book the count')} width={680} onsubmit={book} {onclose}>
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
        {@const difference = (found[level.id] ?? level.onHand) - level.onHand}
        <tr>
          <td>{name}</td>
          <td class="number">{size}</td>
          <td class="number">{app.format.number(level.onHand)}</td>
          <td><NumberField label="{name}, {size}" hideLabel whole bind:value={found[level.id]} /></td>
          <td class="number" style:color="var(--{difference > 0 ? 'good' : 'bad'})">
            {difference === 0
              ? ''
              : `${difference > 0 ? '+' : '−'}${app.format.number(Math.abs(difference))}`}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if stock.some(({ length }) => !length)}<p class="muted small" style:padding="8px 10px">
      {t('Coils that have a number are not counted here: they are under Coils.')}
    </p>{/if}
</Dialog>
