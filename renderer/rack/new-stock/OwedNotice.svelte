<!-- Stock that was cut before it was received. -->
<script lang="ts">
  import type { Owed } from '../../../electron/service/api.ts';
  import { phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { materialOf, sizeInWords, type Catalogue } from '../catalogue.ts';
  import type { DeliveryRequest } from '../deliveries/DeliveryDialog.svelte';

  interface Props {
    catalogue: Catalogue;
    owed: Owed[];
    onrequest: (request: DeliveryRequest) => void;
  }
  const { catalogue, owed, onrequest }: Props = $props();
  const app = useApp();
  const { t } = app;

  const countIn = (): Promise<void> =>
    app.attempt(async () =>
      app.toastUndoable(
        phrase('What was owed is counted as opening stock'),
        await app.call('stock.countOwed', { ids: owed.map(({ stock }) => stock) }),
      ),
    );
</script>

<Notice tone="warn">
  {t(
    'These pieces were cut before they were received. They are owed, and will be deducted from the next delivery of their size.',
  )}
  <ul>
    {#each owed as { stock, quantity } (stock)}
      {@const size = catalogue.stock.find(({ id }) => id === stock)}
      {#if size}
        <li class="row">
          <span class="clip">
            <strong>{app.format.number(quantity)}</strong> × {sizeInWords(app, catalogue.materials, size)} ·
            {materialOf(catalogue.materials, size)?.name}
          </span>
          <Button size="small" onclick={() => onrequest({ purpose: 'receive', size: stock, quantity })}>
            {t('Receive')}…
          </Button>
        </li>
      {/if}
    {/each}
  </ul>
  {#snippet actions()}
    <Button size="small" onclick={countIn}>{t('They were in stock already')}</Button>
  {/snippet}
</Notice>

<style>
  ul {
    display: grid;
    gap: 4px;
    max-height: 140px;
    margin: 6px 0 0;
    padding: 0;
    overflow: auto;
  }
</style>
