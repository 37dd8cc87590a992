<script lang="ts">
  import CalendarClock from '@lucide/svelte/icons/calendar-clock';
  import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
  import FileUp from '@lucide/svelte/icons/file-up';
  import Package from '@lucide/svelte/icons/package';
  import Plus from '@lucide/svelte/icons/plus';
  import Route from '@lucide/svelte/icons/route';
  import Truck from '@lucide/svelte/icons/truck';
  import Warehouse from '@lucide/svelte/icons/warehouse';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import ExportMenu from '../files/ExportMenu.svelte';
  import MaterialSetupDialog from '../settings/MaterialSetupDialog.svelte';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Screen from '../ui/Screen.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { loadCatalogue } from './catalogue.ts';
  import CoilsDialog from './coils/CoilsDialog.svelte';
  import CountDialog from './new-stock/CountDialog.svelte';
  import Deliveries from './deliveries/Deliveries.svelte';
  import DeliveryDialog, { type DeliveryRequest } from './deliveries/DeliveryDialog.svelte';
  import FilterBar from './FilterBar.svelte';
  import LeftoverDialog from './leftovers/LeftoverDialog.svelte';
  import Leftovers from './leftovers/Leftovers.svelte';
  import { tabNames } from './names.ts';
  import Movements from './Movements.svelte';
  import OwedNotice from './new-stock/OwedNotice.svelte';
  import StockExport from './StockExport.svelte';
  import StockSizeDialog from './new-stock/StockSizeDialog.svelte';
  import StockTable from './new-stock/StockTable.svelte';
  import TraceDialog from './lots/TraceDialog.svelte';

  const app = useApp();
  const { t } = app;
  let material = $state(Number(app.route.params.material) || undefined);
  let dialog = $state<'material' | 'leftover' | 'size' | 'count' | 'coils' | 'trace'>();
  let delivery = $state.raw<DeliveryRequest>();
  const onclose = (): void => void (dialog = delivery = undefined);

  const query = app.query(() => loadCatalogue(app));
  const materials = $derived(query.data?.materials ?? []);
  const stock = $derived(query.data?.stock.filter((level) => !material || level.material === material) ?? []);
  const lots = app.query(() => app.call('stock.lots'));
  const owed = $derived(lots.data?.owed.filter((debt) => stock.some(({ id }) => id === debt.stock)) ?? []);

  const slits = $derived(materials.some(({ kind }) => kind === 'coil'));
  const tabs = $derived(choicesOf(tabNames, t).filter(({ value }) => value !== 'coils' || slits));
  const defaultTab = $derived(
    slits && materials.every(({ kind }) => kind === 'coil') ? 'coils' : 'leftovers',
  );
  const tab = $derived(tabs.find(({ value }) => value === app.route.path[0])?.value ?? defaultTab);
</script>

<Screen title={t('Rack')} flush>
  {#snippet tools()}
    <Segmented label={t('Rack')} value={tab} options={tabs} onchange={(to) => app.go(`rack/${to}`)} />
  {/snippet}
  {#snippet actions()}
    <Button icon={FileUp} onclick={() => app.runCommand('import')}>{t('Import')}</Button>
    {#if tab === 'history'}<StockExport list={{ of: 'history', material }} />{:else}<ExportMenu
        subject={{ type: 'rack' }}
      />{/if}
    {#if tab === 'leftovers'}
      <Button
        variant="primary"
        icon={Plus}
        disabled={materials.length === 0}
        onclick={() => (dialog = 'leftover')}
      >
        {t('Add a leftover')}
      </Button>
    {:else if tab === 'coils' || defaultTab === 'coils'}
      <Button variant="primary" icon={Truck} onclick={() => (dialog = 'coils')}>{t('Receive coils')}</Button>
    {:else}
      <Button
        variant="primary"
        icon={Truck}
        disabled={stock.length === 0}
        onclick={() => (delivery = { purpose: 'receive' })}
      >
        {t('Receive a delivery')}
      </Button>
    {/if}
  {/snippet}

  <Async {query}>
    {#snippet children(catalogue)}
      {#if materials.length === 0}
        <Empty
          icon={Warehouse}
          title={t('No materials yet')}
          text={t('Add what you cut, or import a stock list.')}
        >
          <Button variant="primary" icon={Plus} onclick={() => (dialog = 'material')}>
            {t('Add a material')}
          </Button>
        </Empty>
      {:else if tab === 'leftovers'}
        <Leftovers {catalogue} bind:material onadd={() => (dialog = 'leftover')} />
      {:else if tab === 'coils'}
        <Leftovers {catalogue} coils bind:material onadd={() => (dialog = 'coils')} />
      {:else}
        <FilterBar {materials} bind:material>
          <span class="grow"></span>
          {#if tab === 'stock'}
            <Button icon={ClipboardCheck} disabled={stock.length === 0} onclick={() => (dialog = 'count')}>
              {t('Count stock')}
            </Button>
            <Button icon={Plus} onclick={() => (dialog = 'size')}>{t('Add a size')}</Button>
          {:else if tab === 'deliveries'}
            <Button
              icon={CalendarClock}
              disabled={stock.length === 0}
              onclick={() => (delivery = { purpose: 'expect' })}
            >
              {t('Expect a delivery')}
            </Button>
          {/if}
          {#if tab !== 'stock'}
            <Button icon={Route} onclick={() => (dialog = 'trace')}>{t('Trace a lot or heat')}</Button>
          {/if}
        </FilterBar>
        {#if owed.length > 0 && tab !== 'history'}
          <div class="owed">
            <OwedNotice {catalogue} {owed} onrequest={(request) => (delivery = request)} />
          </div>
        {/if}
        {#if tab === 'deliveries'}
          <Deliveries {material} onrequest={(request) => (delivery = request)} />
        {:else if tab === 'history'}
          <Movements {material} />
        {:else if stock.length > 0}
          <StockTable {materials} {stock} />
        {:else}
          <Empty
            icon={Package}
            title={t('No stock sizes yet')}
            text={t('Add the sizes that you buy, so that plans have something to cut.')}
          />
        {/if}
      {/if}
    {/snippet}
  </Async>
</Screen>

{#if delivery}
  <DeliveryDialog catalogue={{ materials, stock }} request={delivery} {onclose} />
{:else if dialog === 'material'}
  <MaterialSetupDialog {onclose} />
{:else if dialog === 'leftover'}
  <LeftoverDialog {materials} preferred={material} {onclose} />
{:else if dialog === 'coils'}
  <CoilsDialog catalogue={query.data!} request={{ material }} {onclose} />
{:else if dialog === 'trace'}
  <TraceDialog {onclose} />
{:else if dialog === 'size'}
  <StockSizeDialog {materials} preferred={material} {onclose} />
{:else if dialog === 'count'}
  <CountDialog {materials} {stock} {onclose} />
{/if}

<style>
  .owed {
    padding: 8px 20px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
</style>
