<script lang="ts">
  import { useApp } from '../app/context.ts';
  import { words } from '../app/words.ts';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { materialOf, sizeInWords, type Catalogue } from './catalogue.ts';
  import { stockMessages as messages } from './stock-messages.ts';

  const { materials, stock, onclose }: Catalogue & { onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;
  const found = $state<Record<number, number | undefined>>({});

  async function book(): Promise<void> {
    const counts = stock.flatMap(({ id, onHand }) =>
      (found[id] ?? onHand) === onHand ? [] : [{ stock: id, onHand: found[id]! }],
    );
    if (counts.length > 0)
      app.toastUndoable(messages.corrected(counts.length), await app.call('stock.count', { counts }));
  }
</script>

<Dialog title={t(messages.count)} submitLabel={t(messages.bookCount)} width={680} onsubmit={book} {onclose}>
  <p class="muted">{t(messages.countText)}</p>
  <table class="table">
    <thead>
      <tr>
        <th>{t(words.material)}</th>
        <th class="number">{t(words.size)}</th>
        <th class="number">{t(messages.onRecord)}</th>
        <th style:width="110px">{t(messages.countedColumn)}</th>
        <th class="number">{t(messages.difference)}</th>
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
</Dialog>
