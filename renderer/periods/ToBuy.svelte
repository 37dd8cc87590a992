<script lang="ts">
  import type { Purchase } from '../../electron/service/api.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import { words } from '../app/words.ts';
  import { materialOf, sizeInWords, type Catalogue } from '../rack/catalogue.ts';
  import DeliveryDialog, { type DeliveryRequest } from '../rack/DeliveryDialog.svelte';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';
  import { messages } from './messages.ts';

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
  title={t(messages.toBuy)}
  text={t(purchases.length > 0 ? messages.toBuyText : messages.nothingToBuy)}
>
  {#snippet actions()}
    {#if cost > 0}<span>{t(words.total)} <strong>{app.format.money(cost)}</strong></span>{/if}
  {/snippet}
  {#if purchases.length > 0}
    <table class="table">
      <thead>
        <tr>
          <th>{t(messages.neededIn)}</th>
          <th>{t(words.material)}</th>
          {#each [words.size, words.quantity, messages.cost] as heading (heading)}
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
              <Button size="small" onclick={() => order(purchase)}>{t(messages.ordered)}</Button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if purchases.some(({ estimated }) => estimated)}<p class="muted small">{t(messages.estimated)}</p>{/if}
  {/if}
</Section>

{#if ordering}<DeliveryDialog {catalogue} request={ordering} onclose={() => (ordering = undefined)} />{/if}
