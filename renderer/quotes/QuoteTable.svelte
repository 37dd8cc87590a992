<!-- A quote's items and, once parts are cut, the cost posted for each. -->
<script lang="ts">
  import type { Costs, Quote } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';

  const { quote, booked, finished }: { quote: Quote; booked?: Costs; finished: boolean } = $props();
  const app = useApp();
  const { t } = app;

  const rows = $derived(
    [...new Set([...quote.items, ...(booked?.items ?? [])].map(({ key }) => key))].map((key) => ({
      quoted: quote.items.find((item) => item.key === key),
      spent: booked?.items.find((item) => item.key === key),
    })),
  );
  const money = (value: number | undefined): string => (value === undefined ? '–' : app.format.money(value));
</script>

{#snippet against(quoted = 0, spent: number | undefined)}
  {#if booked}<td class="number">{money(spent)}</td>{/if}
  {#if booked && finished}
    {@const more = Math.round(100 * ((spent ?? 0) - quoted)) / 100}
    <td class="number" style:color={more > 0 ? 'var(--bad)' : more < 0 ? 'var(--good)' : 'var(--muted)'}>
      {more > 0 ? '+' : ''}{money(more)}
    </td>
  {/if}
{/snippet}

<table class="table">
  <thead>
    <tr>
      <th>{t('Item')}</th>
      <th class="number">{t('Amount')}</th>
      <th class="number">{t('Price')}</th>
      <th class="number">{booked ? t('Quoted cost') : t('Cost')}</th>
      {#if booked}<th class="number">{finished ? t('Booked cost') : t('Booked so far')}</th>{/if}
      {#if booked && finished}<th class="number">{t('Difference')}</th>{/if}
    </tr>
  </thead>
  <tbody>
    {#each rows as { quoted, spent } ((quoted ?? spent)!.key)}
      <tr>
        <td>{t((quoted ?? spent)!.what)}</td>
        <td class="number">{quoted ? `${app.format.number(quoted.amount)} ${t(quoted.unit)}` : '–'}</td>
        <td class="number">{money(quoted?.price)}</td>
        <td class="number">{money(quoted?.cost)}</td>
        {@render against(quoted?.cost, spent?.cost)}
      </tr>
    {/each}
  </tbody>
  <tfoot>
    <tr>
      <td colspan="2">{t('Total')}</td>
      <td class="number">{money(quote.price)}</td>
      <td class="number">{money(quote.cost)}</td>
      {@render against(quote.cost, booked?.cost)}
    </tr>
  </tfoot>
</table>
