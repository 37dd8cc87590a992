<!-- Cut sheets, labels and lists: a preview, then the printer or a PDF. -->
<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import Printer from '@lucide/svelte/icons/printer';
  import { onDestroy, untrack } from 'svelte';
  import { hasForecast } from '../../solver/describe/index.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { bandList } from './band-list.ts';
  import LabelFields, { MOST_LABELS, type LabelChoices } from './LabelFields.svelte';
  import { joined, planLabels } from './labels/content.ts';
  import { LABEL_STOCKS, type LabelStock } from './labels/stocks.ts';
  import { testPage } from './labels/test-page.ts';
  import type { Paper, Printout } from './layout/page.ts';
  import { PAPER_NAMES } from './names.ts';
  import { planSource } from './plan-source.ts';
  import { showPrintArea } from './print-area.ts';
  import PrintPreview from './PrintPreview.svelte';
  import { roundingNote } from './rounding-note.ts';
  import { cutSheet } from './sheet/cut-sheet.ts';
  import { loadPrintable, type Subject } from './subject.ts';
  import { tableDocument } from './table-document.ts';
  import { titlesOf, warningsInFull } from './warnings.ts';

  const DOCUMENT_NAMES = {
    sheet: phrase('Cut sheet'),
    compact: phrase('Compact cut sheet'),
    part: phrase('Part labels'),
    leftover: phrase('Leftover labels'),
    bands: phrase('Band list'),
  };

  type Document = keyof typeof DOCUMENT_NAMES;
  const MEMORY = 'print.labels';

  const { subject, onclose }: { subject: Subject; onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;

  let what = $state<Document>(
    untrack(
      () =>
        (
          ({
            plan: 'sheet',
            document: 'sheet',
            leftovers: 'leftover',
            finished: 'part',
            sawn: 'part',
          }) as const
        )[subject.type],
    ),
  );
  let jobs = $state.raw(untrack(() => (subject.type === 'plan' ? subject.jobs : undefined)));
  let forecast = $state(false);
  let paper = $state<Paper>(app.settings.paper);
  let choices = $state<LabelChoices>({
    stock: app.settings.paper === 'A4' ? 'L7160' : 'A5160',
    symbology: 'qr',
    offsets: {},
  });

  const labelType = $derived(what === 'part' || what === 'leftover' ? what : undefined);
  const query = app.query(() => loadPrintable(app, subject));
  // The barcode library is large, so it is loaded on demand.
  const labelling = app.query(() => labelType && import('./labels/label-pages.ts'));
  void app.attempt(async () => {
    const {
      stock = '',
      symbology,
      offsets = {},
    } = ((await app.call('memory.get', { key: MEMORY })) ?? {}) as Partial<LabelChoices>;
    if (stock && symbology && Object.hasOwn(LABEL_STOCKS, stock))
      Object.assign(choices, { stock, symbology, offsets });
  });

  const plan = $derived(query.data?.plan);
  const selected = $derived(plan?.jobs.filter(({ id }) => jobs?.includes(id) ?? true) ?? []);
  // Labels and band lists are used on the shop floor, so only the cut sheet can include a forecast.
  const offersForecast = $derived((what === 'sheet' || what === 'compact') && hasForecast(selected));
  const source = $derived(
    plan ? planSource(app, plan, { jobs, forecast: forecast && offersForecast }) : query.data?.source,
  );
  const documents = $derived(
    (Object.keys(DOCUMENT_NAMES) as Document[]).filter((name) => {
      if (name === 'compact') return plan?.jobs.some(({ job }) => job.kind === 'bar');
      return name !== 'bands' || plan?.jobs.some(({ bands }) => bands.length > 0);
    }),
  );
  const awaitsLots = $derived(
    source?.jobs.some(
      ({ parts = {}, layouts, cut = [] }) =>
        Object.values(parts).some(({ knownLots }) => knownLots) &&
        layouts.some(
          ({ number, count, stock }) => !stock.leftover && !stock.weight && cut[number - 1] < count,
        ),
    ),
  );
  const labels = $derived(
    query.data?.labels ?? (source && labelType ? planLabels(source, labelType) : undefined),
  );

  const stock: LabelStock = $derived(LABEL_STOCKS[choices.stock]);
  const printout = $derived.by((): Printout | undefined => {
    if (!source) return undefined;
    if (subject.type === 'document')
      return tableDocument(subject.document, paper, source.shop, source.language);
    if (what === 'bands') return tableDocument(bandList(source), paper, source.shop, source.language);
    if (!labels) return cutSheet(source, paper, what === 'compact');
    const { symbology, start = 1, first = 1, last = labels.count } = choices;
    const offset = choices.offsets[choices.stock] ?? { x: 0, y: 0 };
    if (choices.testPage) {
      const [x, y] = [offset.x, offset.y].map((move) => app.format.number(move));
      return testPage(stock, offset, t('Moved {x} mm right, {y} mm down', { x, y }));
    }
    const count = Math.max(0, Math.min(Math.min(last, labels.count) - first + 1, MOST_LABELS));
    const head = (page: number, pages: number, rounded: boolean): string =>
      joined(
        source.shop,
        source.title,
        t('Page {page} of {pages}', { page, pages }),
        titlesOf(source.warnings ?? [], source.language),
        rounded && t(roundingNote(source.jobs.map(({ format }) => format))),
      );
    const chosen = { count, label: (at: number) => labels.label(first - 1 + at) };
    return labelling.data?.labelPages(chosen, {
      stock,
      offset,
      symbology,
      used: start - 1,
      head,
    });
  });

  // All pages exist only while they print. The events cover the browser's own Print command.
  let hide: (() => void) | undefined;
  let printing = $state(false);
  function show(): void {
    if (printout) hide ??= showPrintArea(printout);
  }
  function hideAgain(): void {
    hide?.();
    hide = undefined;
  }
  onDestroy(hideAgain);

  async function output(to: 'printer' | 'pdf'): Promise<void> {
    if (printing || !printout?.count) return;
    printing = true;
    await app.attempt(async () => {
      const titles =
        subject.type === 'document' ? [subject.document.title] : [source!.title, t(DOCUMENT_NAMES[what])];
      // A title may include an order's reference, which may have characters that file names do not allow.
      const name = `${titles
        .filter(Boolean)
        .join(' - ')
        .replace(/[\p{Cc}\\/:*?"<>|]+/gu, '-')}.pdf`;
      show();
      await (to === 'pdf' ? window.offcut.savePdf(name) : window.offcut.print(printout.paper(0)));
      if (labels)
        await app.call('memory.set', {
          key: MEMORY,
          value: {
            stock: choices.stock,
            symbology: choices.symbology,
            offsets: $state.snapshot(choices.offsets),
          },
        });
    });
    hideAgain();
    printing = false;
  }
  app.onCommand('print', () => void output('printer'));

  const startOver = (): void => void Object.assign(choices, { first: undefined, last: undefined });
</script>

<svelte:window onbeforeprint={show} onafterprint={() => printing || hideAgain()} />

<Dialog title={t('Print')} width={1240} tall {onclose}>
  <div class="panes">
    <div class="column side">
      {#if subject.type === 'plan'}
        <SelectField
          label={t('What to print')}
          bind:value={what}
          options={documents.map((value) => ({ value, label: t(DOCUMENT_NAMES[value]) }))}
          onchange={startOver}
        />
      {/if}
      {#if plan && plan.jobs.length > 1}
        <SelectField
          label={t('Material')}
          value={jobs?.length === 1 ? jobs[0] : undefined}
          options={[
            { value: undefined, label: t('All materials') },
            ...plan.jobs.map(({ id, material }) => ({ value: id, label: material.name })),
          ]}
          onchange={(id) => {
            jobs = id === undefined ? undefined : [id];
            startOver();
          }}
        />
      {/if}
      {#if offersForecast}
        <Checkbox
          label={t('Forecast')}
          hint={t('Adds the work that is not released, such as later periods.')}
          bind:checked={forecast}
        />
      {/if}
      {#if !labelType}
        <SelectField
          label={t('Paper')}
          bind:value={paper}
          options={Object.entries(PAPER_NAMES).map(([value, name]) => ({
            value: value as Paper,
            label: t(name),
          }))}
        />
      {:else}
        <LabelFields bind:choices count={labels?.count ?? 0} />
        {#if subject.type === 'plan'}
          {#each warningsInFull(source?.warnings ?? [], app.language) as text, at (at)}
            <Notice tone="warn">{text}</Notice>
          {/each}
        {/if}
        {#if what === 'part' && subject.type === 'plan' && awaitsLots}
          <Notice tone="warn">
            {t(
              'An order here must be traceable. A label has its heat or lot only once its stock is booked as cut.',
            )}
          </Notice>{/if}
        {#if what === 'leftover' && source?.isDraft}<Notice tone="warn">
            {t('Leftovers get their ids, and so their barcodes, when the plan is released.')}
          </Notice>{/if}
      {/if}
    </div>
    <div class="column grow">
      {#if labelling.error}<Notice tone="bad">{t(labelling.error)}</Notice>{/if}
      <Async {query}>
        {#if printout?.count}
          {#key what}<PrintPreview {printout} label={t('Preview')} />{/key}
        {:else if printout}
          <Notice>{t('There is nothing to print.')}</Notice>
        {/if}
      </Async>
    </div>
  </div>

  {#snippet footer()}
    <span class="grow muted" role="status">
      {printout ? t('{count, plural, one {# page} other {# pages}}', { count: printout.count }) : ''}
    </span>
    <Button onclick={() => onclose()}>{t('Close')}</Button>
    <Button icon={FileDown} disabled={!printout?.count} onclick={() => output('pdf')}>
      {t('Save as PDF')}
    </Button>
    <Button
      icon={Printer}
      variant="primary"
      disabled={!printout?.count}
      aria-busy={printing}
      onclick={() => output('printer')}
    >
      {t('Print')}
    </Button>
  {/snippet}
</Dialog>

<style>
  .panes {
    display: flex;
    flex: 1;
    gap: 20px;
    min-height: 0;
  }
  .side {
    flex: none;
    width: 264px;
    overflow-y: auto;
  }
</style>
