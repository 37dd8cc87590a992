<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { StockLevel } from '../../../electron/service/api.ts';
  import { phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Menu from '../../ui/Menu.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { materialOf, sizeInWords, type Catalogue } from '../catalogue.ts';
  import CoilsDialog from '../coils/CoilsDialog.svelte';
  import DefectsDialog from '../defects/DefectsDialog.svelte';
  import DeliveryDialog, { type DeliveryRequest } from '../deliveries/DeliveryDialog.svelte';
  import StockLotChoice from '../lots/StockLotChoice.svelte';
  import StockChangeDialog from './StockChangeDialog.svelte';
  import StockSizeDialog from './StockSizeDialog.svelte';

  const { materials, stock }: Catalogue = $props();
  const app = useApp();
  const { t } = app;

  let editing = $state.raw<StockLevel>();
  let scrapping = $state.raw<StockLevel>();
  let delivery = $state.raw<DeliveryRequest>();
  let marking = $state.raw<StockLevel>();
  let numbering = $state.raw<StockLevel>();
  let changing = $state(false);
  let quantity = $state(1);
  let lot = $state<string>();

  const withIds = app.query(() => app.call('rack.list', { limit: 0 }));

  const ticks = new SvelteSet<number>();
  const ticked = $derived(stock.filter(({ id }) => ticks.has(id)));
  const tickAll = (on: boolean): void => stock.forEach(({ id }) => (on ? ticks.add(id) : ticks.delete(id)));
  let width = $state(Infinity);
  /** A narrow table, as in a material's settings, hides details and moves Receive into the menu. */
  const narrow = $derived(width < 950);
  const hasSuppliers = $derived(!narrow && stock.some(({ supplier }) => supplier));
  const PER = { piece: '', metre: '/m', squareMetre: '/m²', tonne: '/t' };

  const countOrDash = (count: number): string => (count === 0 ? '–' : app.format.number(count));

  const remove = (level: StockLevel): Promise<void> =>
    app.attempt(async () => {
      const { id, onHand, reserved, expected, ...size } = level;
      await app.call('stock.delete', { id });
      app.toast(phrase('Size {size} deleted', { size: sizeInWords(app, materials, level) }), {
        undo: () => app.call('stock.save', size),
      });
    });

  const scrap = async ({ id }: StockLevel): Promise<void> =>
    app.toastUndoable(
      phrase('{count, plural, one {# piece scrapped} other {# pieces scrapped}}', { count: quantity }),
      await app.call('stock.scrap', { stock: id, quantity, lot }),
    );
</script>

<div class="stock" bind:clientWidth={width}>
  <table class="table">
    <thead>
      <tr>
        {#if stock.length > 1}
          <th class="tick">
            <input
              type="checkbox"
              aria-label={t('Select all')}
              checked={ticked.length === stock.length}
              onchange={({ currentTarget }) => tickAll(currentTarget.checked)}
            />
          </th>
        {/if}
        {#if materials.length > 1}<th>{t('Material')}</th>{/if}
        <th>{t('Size')}</th>
        <th>{t('Place')}</th>
        {#if hasSuppliers}<th>{t('Supplier')}</th>{/if}
        {#each [phrase('Price of one'), phrase('On hand'), phrase('Reserved'), phrase('Expected')] as heading (heading)}
          <th class="number">{t(heading)}</th>
        {/each}
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each stock as level, at (level.id)}
        <tr>
          {#if stock.length > 1}
            <td class="tick">
              <input
                type="checkbox"
                aria-label={t('Select {name}, {size}', {
                  name: materialOf(materials, level)?.name,
                  size: sizeInWords(app, materials, level),
                })}
                checked={ticks.has(level.id)}
                onchange={() => ticks.delete(level.id) || ticks.add(level.id)}
              />
            </td>
          {/if}
          {#if materials.length > 1}
            <td>
              <a
                href="#/settings/materials/{level.material}"
                class:muted={stock[at - 1]?.material === level.material}
              >
                {materialOf(materials, level)?.name}
              </a>
            </td>
          {/if}
          <td>
            <span style:white-space="nowrap">
              {sizeInWords(app, materials, level)}
              {#if level.weight}<span class="muted">· {app.format.weight(level.weight)}</span>{/if}
            </span>
            {#if !level.buyable}<Badge>{t('While it lasts')}</Badge>{/if}
          </td>
          <td>{level.place}</td>
          {#if hasSuppliers}<td>{level.supplier}</td>{/if}
          <td class="number">
            {#if level.price && !narrow}<span class="muted small">
                {app.format.money(level.price.amount)}{PER[level.price.per]}
              </span>{/if}
            {level.cost === undefined ? '–' : app.format.money(level.cost)}
          </td>
          <td class="number"><strong>{app.format.number(level.onHand)}</strong></td>
          <td class="number">{countOrDash(level.reserved)}</td>
          <td class="number">{countOrDash(level.expected)}</td>
          <td>
            <div class="row">
              <Button size="small" onclick={() => (editing = level)}>{t('Edit…')}</Button>
              {#if !narrow}<Button
                  size="small"
                  onclick={() => (delivery = { purpose: 'receive', size: level.id })}
                >
                  {t('Receive')}…
                </Button>{/if}
              <Menu
                items={[
                  ...(narrow
                    ? [
                        {
                          label: `${t('Receive')}…`,
                          onselect: () => (delivery = { purpose: 'receive', size: level.id }),
                        },
                      ]
                    : []),
                  {
                    label: `${t('Expect a delivery')}…`,
                    onselect: () => (delivery = { purpose: 'expect', size: level.id }),
                  },
                  ...(!level.length && level.onHand > 0
                    ? [{ label: t('Give the coils their numbers'), onselect: () => (numbering = level) }]
                    : []),
                  ...(level.length
                    ? [
                        {
                          label: t('Mark a defect on one…'),
                          disabled: level.onHand === 0,
                          onselect: () => (marking = level),
                        },
                      ]
                    : []),
                  {
                    label: t('Scrap…'),
                    disabled: level.onHand === 0,
                    onselect: () => ([scrapping, quantity, lot] = [level, 1, undefined]),
                  },
                  { label: t('Delete'), danger: true, onselect: () => remove(level) },
                ]}
              />
            </div>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if stock.some(({ length }) => !length)}<p class="muted small" style:padding="8px 10px">
      {t('Coils that have a number are not counted here: they are under Coils.')}
    </p>{/if}
  {#if withIds.data?.newPieces}<p class="muted small" style:padding="8px 10px">
      {t('Bars and sheets that have an id for their defects are not counted here: they are under Leftovers.')}
    </p>{/if}
</div>
{#if ticked.length > 0}
  <div class="row foot">
    <strong>{t('{count, plural, one {# selected} other {# selected}}', { count: ticked.length })}</strong>
    <Button size="small" onclick={() => (changing = true)}>{t('Edit them…')}</Button>
    <span class="grow"></span>
    <Button size="small" variant="quiet" onclick={() => ticks.clear()}>{t('Clear')}</Button>
  </div>
{/if}

{#if changing}<StockChangeDialog {materials} stock={ticked} onclose={() => (changing = false)} />{/if}
{#if marking}<DefectsDialog {materials} of={marking} onclose={() => (marking = undefined)} />{/if}
{#if numbering}
  <CoilsDialog
    catalogue={{ materials, stock }}
    request={{ size: numbering, numbering: true }}
    onclose={() => (numbering = undefined)}
  />
{/if}
{#if editing}<StockSizeDialog {materials} level={editing} onclose={() => (editing = undefined)} />{/if}
{#if delivery}
  <DeliveryDialog
    catalogue={{ materials, stock }}
    request={delivery}
    onclose={() => (delivery = undefined)}
  />
{/if}
{#if scrapping}
  {@const level = scrapping}
  <Dialog
    title={t('Scrap {size}', { size: sizeInWords(app, materials, level) })}
    submitLabel={t('Scrap')}
    width={340}
    onsubmit={() => scrap(level)}
    onclose={() => (scrapping = undefined)}
  >
    <NumberField label={t('Quantity')} whole min={1} max={level.onHand} required bind:value={quantity} />
    <StockLotChoice stock={level.id} bind:lot />
  </Dialog>
{/if}

<style>
  .stock {
    flex: 1;
    padding: 0 10px;
    overflow: auto;
    background: var(--surface);
  }
  .tick {
    width: 24px;
    padding-right: 0;
  }
  .foot {
    flex: none;
    height: 38px;
    padding: 0 12px 0 20px;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
  td .row {
    justify-content: flex-end;
    gap: 4px;
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    text-decoration: underline;
  }
  a.muted {
    color: var(--muted);
  }
  tbody tr:last-child td {
    border-bottom: 0;
  }
</style>
