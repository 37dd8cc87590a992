<!-- Cut sheets, labels and lists: a preview, then the printer or a PDF. -->
<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import Printer from '@lucide/svelte/icons/printer';
  import { onDestroy, untrack } from 'svelte';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { bandList, hasBands } from './band-list.ts';
  import LabelFields, { MOST_LABELS, type LabelChoices } from './LabelFields.svelte';
  import { joined, planLabels } from './labels/content.ts';
  import { LABEL_STOCKS } from './labels/stocks.ts';
  import type { Paper, Printout } from './layout/page.ts';
  import { PAPER_NAMES } from './names.ts';
  import { showPrintArea } from './print-area.ts';
  import PrintPreview from './PrintPreview.svelte';
  import { roundingNote } from './rounding-note.ts';
  import { cutSheet } from './sheet/cut-sheet.ts';
  import { loadPrintable, type Subject } from './subject.ts';
  import { tableDocument } from './table-document.ts';

  const DOCUMENT_NAMES = {
    sheet: phrase('Cut sheet'),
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
  let material = $state<number>();
  let paper = $state<Paper>(app.settings.paper);
  let choices = $state<LabelChoices>({
    stock: app.settings.paper === 'A4' ? 'L7160' : 'A5160',
    symbology: 'qr',
  });

  const labelType = $derived(what === 'part' || what === 'leftover' ? what : undefined);
  const query = app.query(() => loadPrintable(app, subject));
  // The barcode library is large, so it is not part of the start.
  const labelling = app.query(() => labelType && import('./labels/label-pages.ts'));
  void app.attempt(async () => {
    const { stock = '', symbology } = ((await app.call('memory.get', { key: MEMORY })) ??
      {}) as Partial<LabelChoices>;
    if (stock && symbology && Object.hasOwn(LABEL_STOCKS, stock))
      Object.assign(choices, { stock, symbology });
  });

  const source = $derived.by(() => {
    const whole = query.data?.source;
    return whole && material !== undefined
      ? { ...whole, jobs: whole.jobs.slice(material, material + 1) }
      : whole;
  });
  const documents = $derived(
    (Object.keys(DOCUMENT_NAMES) as Document[]).filter(
      (name) => name !== 'bands' || (query.data && hasBands(query.data.source)),
    ),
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

  const printout = $derived.by((): Printout | undefined => {
    if (!source) return undefined;
    if (subject.type === 'document')
      return tableDocument(subject.document, paper, source.shop, source.language);
    if (what === 'bands') return tableDocument(bandList(source), paper, source.shop, source.language);
    if (!labels) return cutSheet(source, paper);
    const { stock, symbology, start = 1, first = 1, last = labels.count } = choices;
    const count = Math.max(0, Math.min(Math.min(last, labels.count) - first + 1, MOST_LABELS));
    const head = (page: number, pages: number, rounded: boolean): string =>
      joined(
        source.shop,
        source.title,
        t('Page {page} of {pages}', { page, pages }),
        rounded && t(roundingNote(source.jobs.map(({ format }) => format))),
      );
    const chosen = { count, label: (at: number) => labels.label(first - 1 + at) };
    return labelling.data?.labelPages(chosen, {
      stock: LABEL_STOCKS[stock],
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
      // A title may hold an order's reference, which may hold anything.
      const name = `${titles
        .filter(Boolean)
        .join(' - ')
        .replace(/[\p{Cc}\\/:*?"<>|]+/gu, '-')}.pdf`;
      show();
      await (to === 'pdf' ? window.offcut.savePdf(name) : window.offcut.print(printout.paper(0)));
      if (labels)
        await app.call('memory.set', {
          key: MEMORY,
          value: { stock: choices.stock, symbology: choices.symbology },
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
      {#if subject.type === 'plan' && query.data && query.data.source.jobs.length > 1}
        <SelectField
          label={t('Material')}
          bind:value={material}
          options={[
            { value: undefined, label: t('All materials') },
            ...query.data.source.jobs.map(({ job }, at) => ({ value: at, label: job.material ?? '' })),
          ]}
          onchange={startOver}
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
        {#if what === 'part' && subject.type === 'plan' && awaitsLots}
          <Notice tone="warn">
            {t(
              'An order here must be traceable. A label has its heat or lot only once its stock is booked as cut.',
            )}
          </Notice>{/if}
        {#if what === 'leftover' && query.data?.unreleased}<Notice tone="warn">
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
