<script lang="ts">
  import type { Lack, Purchase } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import { materialOf, sizeInWords, type Catalogue } from '../rack/catalogue.ts';
  import DeliveryDialog, { type DeliveryRequest } from '../rack/DeliveryDialog.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import Section from '../ui/Section.svelte';
  import { neededOn, totalsOf } from './purchase-list.ts';
  import PurchaseDialog from './PurchaseDialog.svelte';

  interface Props {
    purchases: Purchase[];
    lacking: Lack[];
    catalogue: Catalogue;
    nameOf: (purchase: Purchase) => string;
  }
  const { purchases, lacking, catalogue, nameOf }: Props = $props();
  const app = useApp();
  const { t } = app;

  const cost = $derived(sum(purchases, (purchase) => purchase.cost ?? 0));
  const [weight] = $derived(totalsOf(app, purchases));
  const weighed = $derived(purchases.some((purchase) => purchase.weight));
  let listing = $state(false);
  let ordering = $state.raw<DeliveryRequest>();

  function lackInWords(lack: Lack): string {
    const { name, kind, unit } = materialOf(catalogue.materials, lack)!;
    if (kind === 'coil' && lack.size > 0)
      return t('Open orders need strips of {name} that no coil or size holds. Add a size to buy.', { name });
    const amount =
      lack.weight > 0 ? app.format.tonnes(lack.weight) : app.formatStored(unit).amount(kind, lack.size);
    return t(
      'Open orders need about {amount} more of {name}, and no size holds their parts. Add a size to buy.',
      { amount, name },
    );
  }

  function order(purchase: Purchase): void {
    const { stock, quantity } = purchase;
    ordering = {
      purpose: 'expect',
      size: stock,
      quantity,
      day: neededOn(app, purchase),
    };
  }
</script>

<Section
  title={t('To buy')}
  text={purchases.length + lacking.length > 0
    ? t('What open orders need beyond the stock on hand and expected.')
    : t('Nothing: the stock on hand and expected covers the open orders.')}
>
  {#snippet actions()}
    {#if cost > 0}<span>{t('Total')} <strong>{app.format.money(cost)}</strong></span>{/if}
    {#if weighed && weight}<span class="muted">{weight}</span>{/if}
    {#if purchases.length > 0}<Button onclick={() => (listing = true)}>{t('Purchase list…')}</Button>{/if}
  {/snippet}
  {#each lacking as lack (lack.material)}
    <Notice tone="warn">
      {lackInWords(lack)}
      {#snippet actions()}<a href="#/rack/stock?material={lack.material}">{t('New stock')}</a>{/snippet}
    </Notice>
  {/each}
  {#if purchases.length > 0}
    <table class="table">
      <thead>
        <tr>
          <th>{t('Needed in')}</th>
          <th>{t('Material')}</th>
          {#each [phrase('Size'), phrase('Quantity'), ...(weighed ? [phrase('Weight')] : []), phrase('Cost')] as heading (heading)}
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
              {#if purchase.owed}<span class="muted small">
                  {t('with {count, number} owed', { count: purchase.owed })}
                </span>{/if}
              {purchase.estimated ? '≈ ' : ''}<strong>{app.format.number(purchase.quantity)}</strong>
            </td>
            {#if weighed}<td class="number">{totalsOf(app, [purchase])[0] || '–'}</td>{/if}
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

{#if listing}<PurchaseDialog onclose={() => (listing = false)} />{/if}
{#if ordering}<DeliveryDialog {catalogue} request={ordering} onclose={() => (ordering = undefined)} />{/if}
