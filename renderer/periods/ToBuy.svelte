<script lang="ts">
  import type { Purchase } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import { materialOf, sizeInWords, type Catalogue } from '../rack/catalogue.ts';
  import DeliveryDialog, { type DeliveryRequest } from '../rack/DeliveryDialog.svelte';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';

  interface Props {
    purchases: Purchase[];
    catalogue: Catalogue;
    nameOf: (purchase: Purchase) => string;
  }
  const { purchases, catalogue, nameOf }: Props = $props();
  const app = useApp();
  const { t } = app;

  const cost = $derived(sum(purchases, (purchase) => purchase.cost ?? 0));
  let ordering = $state.raw<DeliveryRequest>();

  function order({ stock, quantity, starts }: Purchase): void {
    ordering = {
      purpose: 'expect',
      size: stock,
      quantity,
      day: starts > app.status.today ? starts : app.status.today,
    };
  }
</script>

<Section
  title={t('To buy')}
  text={purchases.length > 0
    ? t('What open orders need beyond the stock on hand and expected.')
    : t('Nothing: the stock on hand and expected covers the open orders.')}
>
  {#snippet actions()}
    {#if cost > 0}<span>{t('Total')} <strong>{app.format.money(cost)}</strong></span>{/if}
  {/snippet}
  {#if purchases.length > 0}
    <table class="table">
      <thead>
        <tr>
          <th>{t('Needed in')}</th>
          <th>{t('Material')}</th>
          {#each [phrase('Size'), phrase('Quantity'), phrase('Cost')] as heading (heading)}
            <th class="number">{t(heading)}</th>
          {/each}
          <td></td>
        </tr>
      </thead>
      <tbody>
        {#each purchases as purchase, at (at)}
          <tr>
            <td class:muted={purchases[at - 1]?.ahead === purchase.ahead}>{nameOf(purchase)}</td>
            <td>{materialOf(catalogue.materials, purchase)?.name}</td>
            <td class="number">{sizeInWords(app, catalogue.materials, purchase)}</td>
            <td class="number">
              {purchase.estimated ? '≈ ' : ''}<strong>{app.format.number(purchase.quantity)}</strong>
            </td>
            <td class="number">{purchase.cost === undefined ? '–' : app.format.money(purchase.cost)}</td>
            <td class="number">
              <Button size="small" onclick={() => order(purchase)}>{t('Mark as ordered…')}</Button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if purchases.some(({ estimated }) => estimated)}<p class="muted small">
        {t('≈ Reckoned from the size of lines that have no plan yet.')}
      </p>{/if}
  {/if}
</Section>

{#if ordering}<DeliveryDialog {catalogue} request={ordering} onclose={() => (ordering = undefined)} />{/if}
