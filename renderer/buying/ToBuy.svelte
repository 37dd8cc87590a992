<!-- What to order from one supplier. Ticked rows make a purchase order. -->
<script lang="ts" module>
  import type { BandToBuy, StockLevel, StockToBuy } from '../../electron/service/api.ts';

  export type Row = { supplier?: string } & (
    { size: StockLevel; need: StockToBuy } | { size?: undefined; need: BandToBuy }
  );
</script>

<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import { useApp } from '../app/context.ts';
  import type { Catalogue } from '../rack/catalogue.ts';
  import { dayName, dayOrToday } from '../today/day-names.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import { sizeName, totalText, type DraftLine } from './items.ts';

  const ORDERS_NAMED = 3;

  interface Props {
    title: string;
    rows: Row[];
    catalogue: Catalogue;
    onorder: (lines: DraftLine[]) => void;
  }
  const { title, rows, catalogue, onorder }: Props = $props();
  const app = useApp();
  const { t } = app;

  /** The planner's changes, which are kept when the estimate is updated. */
  const ticks = new SvelteMap<string, boolean>();
  const quantities = new SvelteMap<string, number | undefined>();

  function lineOf(row: Row): DraftLine {
    if (row.size)
      return {
        stock: row.size.id,
        name: sizeName(app, catalogue, row.size),
        quantity: row.need.quantity,
        price: row.size.cost,
      };
    const { band, name, thickness, metres, price } = row.need;
    const unnamed = t('Band of {thickness} for {name}', {
      thickness: `${app.format.fineSize(thickness)} ${app.format.unitName}`,
      name,
    });
    return { band, name: band ? t('Edge band {name}', { name }) : unnamed, quantity: metres, price };
  }

  const shown = $derived(
    rows.map((row) => {
      const line = lineOf(row);
      const key = `${line.stock} ${line.band} ${line.name}`;
      const canOrder = Boolean(line.stock ?? line.band);
      return {
        row,
        key,
        canOrder,
        line: { ...line, quantity: quantities.get(key) ?? line.quantity },
        ticked: canOrder && (ticks.get(key) ?? true),
      };
    }),
  );
  const chosen = $derived(shown.filter(({ ticked }) => ticked).map(({ line }) => line));
  const total = $derived(totalText(app, chosen));

  function reasonFor(
    { forOrders, forMinimum, owed, estimated, orders }: StockToBuy,
    { pack = 1 }: StockLevel,
  ): string {
    const named = orders.slice(0, ORDERS_NAMED).join(', ') + (orders.length > ORDERS_NAMED ? ', …' : '');
    return [
      forOrders > 0 &&
        (estimated ? '≈ ' : '') +
          t('{count, number} for {many, plural, one {order} other {orders}} {orders}', {
            count: forOrders,
            many: orders.length,
            orders: named,
          }),
      forMinimum > 0 && t('{count, number} for the minimum stock', { count: forMinimum }),
      owed > 0 && t('{count, number} owed', { count: owed }),
      pack > 1 && t('packs of {pack, number}', { pack }),
    ]
      .filter(Boolean)
      .join(' · ');
  }
</script>

<Section {title}>
  {#snippet actions()}
    {#if total && chosen.length > 0}<span>{t('Total')} <strong>{total}</strong></span>{/if}
    <Button disabled={chosen.length === 0} onclick={() => onorder(chosen)}>
      {t('Make a purchase order…')}
    </Button>
  {/snippet}
  <table class="table">
    <thead>
      <tr>
        <th>
          <Checkbox
            label={t('Item')}
            checked={chosen.length > 0}
            onchange={(ticked) => shown.forEach(({ key }) => ticks.set(key, ticked))}
          />
        </th>
        <th>{t('Reason')}</th>
        <th class="number figure">{t('On hand')}</th>
        <th class="number figure">{t('Expected', { context: 'delivery' })}</th>
        <th class="day">{t('Last day to order')}</th>
        <th class="quantity">{t('Quantity')}</th>
        <th class="number figure">{t('Cost')}</th>
      </tr>
    </thead>
    <tbody>
      {#each shown as { row, key, line, ticked, canOrder } (key)}
        <tr>
          <td class="item">
            <Checkbox
              label={line.name}
              disabled={!canOrder}
              checked={ticked}
              onchange={(now) => ticks.set(key, now)}
            />
          </td>
          {#if row.size}
            {@const { orderBy, needed } = row.need}
            <td class="muted small">{reasonFor(row.need, row.size)}</td>
            <td class="number">{app.format.number(row.size.onHand)}</td>
            <td class="number">{app.format.number(row.size.expected)}</td>
            <td class="day" title={t('Needed on {day}', { day: dayName(app, needed) })}>
              {#if orderBy < app.status.today}
                <Badge tone="bad">{t('Overdue: {day}', { day: dayName(app, orderBy) })}</Badge>
              {:else if orderBy === app.status.today}
                <Badge tone="warn">{t('Today')}</Badge>
              {:else}
                {dayName(app, orderBy)}
              {/if}
            </td>
          {:else}
            <td class="muted small" colspan="3">
              {canOrder
                ? t('For open orders. Bands on your shelf are not counted.')
                : t('Name this band under Settings to order it.')}
            </td>
            <td class="day">{dayOrToday(app, row.need.needed)}</td>
          {/if}
          <td>
            <NumberField
              label={t('Quantity of {name}', { name: line.name })}
              hideLabel
              whole
              min={1}
              disabled={!canOrder}
              suffix={row.size ? undefined : 'm'}
              value={line.quantity}
              onchange={(quantity) => quantities.set(key, quantity)}
            />
          </td>
          <td class="number">{totalText(app, [line]) || '–'}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</Section>

<style>
  .item {
    width: 30%;
  }
  .figure {
    width: 90px;
  }
  .day {
    width: 150px;
    white-space: nowrap;
  }
  .quantity {
    width: 104px;
  }
</style>
