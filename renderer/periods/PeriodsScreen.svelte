<script lang="ts">
  import CalendarCheck from '@lucide/svelte/icons/calendar-check';
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import { recordChoices } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import ExportMenu from '../files/ExportMenu.svelte';
  import { loadCatalogue, materialOf } from '../rack/catalogue.ts';
  import DeliveryDialog, { type DeliveryRequest } from '../rack/deliveries/DeliveryDialog.svelte';
  import OwedNotice from '../rack/new-stock/OwedNotice.svelte';
  import Async from '../ui/Async.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Empty from '../ui/Empty.svelte';
  import Notice from '../ui/Notice.svelte';
  import Screen from '../ui/Screen.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import ClosePeriodDialog from './ClosePeriodDialog.svelte';
  import FigureTable from './FigureTable.svelte';
  import PeriodCharts from './PeriodCharts.svelte';
  import { measureOf, periodNamer, type Measure } from './report.ts';

  const app = useApp();
  const { t } = app;
  const RANGES = [12, 26, 52];

  const chosen = $derived(Number(app.route.path[0]) || undefined);
  let last = $state(RANGES[0]);
  let pickedPeriod = $state<number>();
  let closing = $state(false);
  let byWeight = $state(false);
  let delivery = $state.raw<DeliveryRequest>();

  const query = app.query(async () => {
    const material = chosen;
    const [report, catalogue, deleted] = await Promise.all([
      app.call('periods.report', { material, last }),
      loadCatalogue(app),
      app.call('ledger.deletedMaterials'),
    ]);
    const named = [...catalogue.materials, ...deleted];
    return { report, catalogue, named, material };
  });
  const pounds = $derived(app.settings.weightUnit === 'lb');
  const measures: Record<number, Measure> = $derived.by(() => {
    const { named, report } = query.data ?? {};
    const weight = byWeight ? (pounds ? 'lb' : 't') : undefined;
    return Object.fromEntries(
      named?.map((each) => [each.id, measureOf(each, report!.figures, weight, pounds)]) ?? [],
    );
  });
  const weighable = $derived(
    query.data?.report.figures.some((row) => row.kg && materialOf(query.data!.named, row)?.kind !== 'coil'),
  );
  const names = $derived(periodNamer(app.language, app.region));
  const open = $derived(query.data?.report.periods.at(-1));
  const ended = $derived(open !== undefined && open.ends < app.status.today);
</script>

<Screen title={t('Periods')}>
  {#snippet tools()}
    <div style:max-width="220px">
      <SelectField
        label={t('Material')}
        hideLabel
        value={chosen}
        options={recordChoices(query.data?.catalogue.materials ?? [], t('All materials'))}
        onchange={(id) => app.go(`periods/${id ?? ''}`)}
      />
    </div>
    <SelectField
      label={t('Periods shown')}
      hideLabel
      options={RANGES.map((count) => ({ value: count, label: t('Last {count} periods', { count }) }))}
      bind:value={last}
    />
    {#if weighable}<Checkbox label={pounds ? t('In pounds') : t('In tonnes')} bind:checked={byWeight} />{/if}
  {/snippet}
  {#snippet actions()}
    {#if open}<span class="clip">
        <span class="muted">{t('Open period')}</span>
        {names.long(open)}
      </span>{/if}
    <Button
      variant={ended ? 'primary' : 'plain'}
      icon={CalendarCheck}
      disabled={!open}
      onclick={() => (closing = true)}
    >
      {t('Close the period')}
    </Button>
    <ExportMenu subject={{ type: 'periods' }} />
  {/snippet}

  {#if ended}<Notice tone="warn">
      {t('The open period has ended. Close it, so that new work counts towards the next.')}
    </Notice>{/if}
  <Async {query}>
    {#snippet children({ report, catalogue, material })}
      {@const { periods, figures } = report}
      {@const openPeriod = periods[periods.length - 1].id}
      {@const table = { openPeriod, measureOf: (id: number) => measures[id] }}
      {#if figures.length === 0}
        <Empty
          icon={ChartColumn}
          title={t('No figures yet')}
          text={t(
            'Book a plan as cut, and this screen shows where the material went and what leftovers saved.',
          )}
        >
          <Button onclick={() => app.go('orders')}>{t('Go to the orders')}</Button>
        </Empty>
      {:else if material}
        <PeriodCharts {report} measure={measures[material]} nameOf={names.short} />
        <Section title={t('By period')}>
          <FigureTable
            heading={t('Period')}
            rows={figures.toSorted((a, b) => b.period - a.period)}
            {...table}
          >
            {#snippet name({ period })}
              {names.long(periods.find(({ id }) => id === period)!)}
              {#if period === openPeriod}<Badge tone="accent">{t('now')}</Badge>{/if}
            {/snippet}
          </FigureTable>
        </Section>
      {:else}
        {@const shown = periods.find(({ id }) => id === pickedPeriod)?.id ?? openPeriod}
        {@const rows = figures.filter(({ period }) => period === shown)}
        <PeriodCharts {report} nameOf={names.short} />
        <Section
          title={t('By material')}
          text={rows.length > 0 ? undefined : t('Nothing moved in this period.')}
        >
          {#snippet actions()}
            <SelectField
              label={t('Period')}
              hideLabel
              value={shown}
              options={periods.map((period) => ({ value: period.id, label: names.long(period) })).reverse()}
              onchange={(id) => (pickedPeriod = id)}
            />
          {/snippet}
          {#if rows.length > 0}
            <FigureTable heading={t('Material')} {rows} {...table}>
              {#snippet name(row)}
                <a href="#/periods/{row.material}">{row.materialName}</a>
              {/snippet}
            </FigureTable>
          {/if}
        </Section>
      {/if}
      {#if report.owed.length > 0}
        <OwedNotice {catalogue} owed={report.owed} onrequest={(request) => (delivery = request)} />
      {/if}
    {/snippet}
  </Async>
</Screen>

{#if delivery && query.data}
  <DeliveryDialog
    catalogue={query.data.catalogue}
    request={delivery}
    onclose={() => (delivery = undefined)}
  />
{/if}
{#if closing && open}<ClosePeriodDialog
    period={open}
    nameOf={names.long}
    onclose={() => (closing = false)}
  />{/if}
