<!-- Receives master coils, each with its number and weight. -->
<script lang="ts" module>
  import type { Delivery, StockLevel } from '../../../electron/service/api.ts';

  export interface CoilRequest {
    /** The material to start with. */
    material?: number;
    /** The size that they were bought as. */
    size?: StockLevel;
    expected?: Delivery;
    /** Gives numbers to the coils of `size` that are already on hand. */
    numbering?: boolean;
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import type { Material } from '../../../electron/service/api.ts';
  import { isOfSize } from '../../../solver/model/coil-size.ts';
  import { listed, phrase } from '../../../solver/model/phrase.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { enterMovesOn } from '../../ui/enter-moves-on.ts';
  import NumberField from '../../ui/NumberField.svelte';
  import { scaleUnit } from '../../ui/read-weight.ts';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { Catalogue } from '../catalogue.ts';
  import { blankRow, COIL_COLUMNS, isBlank, pastedCells, readRow, type CoilRow } from './coil-rows.ts';
  import Doubts from '../Doubts.svelte';
  import ExpectedField from '../deliveries/ExpectedField.svelte';

  const props: { catalogue: Catalogue; request: CoilRequest; onclose: () => void } = $props();
  const { catalogue, request, onclose } = untrack(() => ({ ...props }));
  const { size, expected, numbering } = request;
  const app = useApp();
  const { t } = app;

  const choices = catalogue.materials.filter(({ kind }) => kind === 'coil');
  let material = $state.raw<Material>(
    choices.find(({ id }) => id === (size?.material ?? request.material)) ?? choices[0],
  );
  let supplier = $state(expected?.supplier || (size?.supplier ?? ''));
  let pricePerTonne = $state<number>();
  let place = $state(size?.place ?? '');
  let opening = $state(false);
  let awaited = $state<ExpectedField>();
  let doubts: Doubts;
  let settle = $state(true);
  let rows = $state([blankRow()]);
  /** A row's faults show once it has been left. */
  let typingIn = $state<number>();
  /** A pasted list with columns of its own, which the importer reads. */
  let pasted = $state<string>();

  const format = $derived(app.formatStored(material.unit));
  const headings = $derived({
    id: t('Coil number'),
    lot: t('Heat'),
    width: `${t('Width')}${format.unitName && ` (${format.unitName})`}`,
    weight: `${t('Weight')} (${scaleUnit(app)})`,
  });
  const readings = $derived(
    rows.map((row) => (isBlank(row) ? undefined : readRow(app, material, row, size?.width))),
  );
  const coils = $derived(readings.flatMap((reading) => reading?.coil ?? []));

  const debts = app.query(() => app.call('stock.lots'));
  const owed = $derived(
    sum(debts.data?.owed ?? [], ({ stock, quantity }) =>
      catalogue.stock.some(
        ({ id, material: of, width }) =>
          id === stock && of === material.id && coils.some((coil) => isOfSize(coil, { width })),
      )
        ? quantity
        : 0,
    ),
  );

  function write(at: number, column: keyof CoilRow, text: string): void {
    while (rows.length <= at + 1) rows.push(blankRow());
    rows[at][column] = text;
  }

  function paste(event: ClipboardEvent, at: number, column: number): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    const cells = pastedCells(text, column);
    if (!cells) pasted = text;
    cells?.forEach((row, down) =>
      row.forEach((cell, across) => write(at + down, COIL_COLUMNS[column + across], cell)),
    );
  }

  async function submit(): Promise<false | void> {
    const pieces = coils.map(({ id, width, weight }) => ({ id, width, weight, material: material.id }));
    if (!(await doubts.accepted(await app.call('rack.doubts', { pieces })))) return false;
    const added = await app.call('coils.add', {
      coils: coils.map((coil) => ({ ...coil, material: material.id, supplier, pricePerTonne, place })),
      ...(numbering
        ? { counted: size!.id }
        : { opening, expected: expected?.id ?? awaited?.chosen(), settle }),
    });
    const slit = added.coils.filter(({ onRack }) => !onRack).map(({ id }) => id);
    if (slit.length > 0)
      app.toast(
        phrase(
          '{count, plural, one {{ids} was owed, and has been slit already} other {{ids} were owed, and have been slit already}}',
          {
            count: slit.length,
            ids: listed(slit),
          },
        ),
      );
    app.toastUndoable(
      phrase('{count, plural, one {# coil taken in} other {# coils taken in}}', { count: coils.length }),
      added,
    );
  }
</script>

{#if pasted}
  {#await import('../../files/ImportDialog.svelte') then { default: ImportDialog }}
    <ImportDialog target="stock" text={pasted} {onclose} />
  {/await}
{:else}
  <Dialog
    title={numbering ? t('Give the coils their numbers') : t('Receive coils')}
    submitLabel={numbering ? undefined : t('Receive')}
    width={700}
    onsubmit={submit}
    {onclose}
  >
    <div class="heads" {@attach enterMovesOn}>
      <SelectField
        label={t('Material')}
        options={choices.map((value) => ({ value, label: value.name }))}
        disabled={size !== undefined || choices.length === 1}
        bind:value={material}
      />
      <TextField label={t('Supplier')} bind:value={supplier} />
      <NumberField label={t('Price per tonne')} suffix={app.settings.currency} bind:value={pricePerTonne} />
      <TextField label={t('Place')} bind:value={place} />
      <table class="table">
        <thead>
          <tr>
            {#each COIL_COLUMNS as column (column)}<th>{headings[column]}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rows as row, at (at)}
            <tr onfocusin={() => (typingIn = at)} onfocusout={() => (typingIn = undefined)}>
              {#each COIL_COLUMNS as column, across (column)}
                {@const fault = readings[at]?.faults[column]}
                {@const shown = fault && (typingIn !== at || row[column] !== '')}
                <td>
                  <input
                    aria-label={t('{column}, row {row}', { column: headings[column], row: at + 1 })}
                    aria-invalid={shown ? true : undefined}
                    autocomplete="off"
                    maxlength="200"
                    required={column === 'weight' &&
                      (readings[at] !== undefined || (at === 0 && coils.length === 0))}
                    placeholder={column === 'width' && size?.width ? format.typedSize(size.width) : undefined}
                    value={row[column]}
                    oninput={({ currentTarget }) => write(at, column, currentTarget.value)}
                    onpaste={(event) => paste(event, at, across)}
                    {@attach (input) => input.setCustomValidity(fault ? t(fault) : '')}
                  />
                  {#if shown}<p class="small fault">{t(fault)}</p>{/if}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
    <p class="muted small">
      {t('Type, scan or paste. Enter goes to the next cell. A coil without a number is given one.')}
    </p>
    {#if !numbering && !expected}
      <Checkbox label={t('They are opening stock, not a purchase')} bind:checked={opening} />
    {/if}
    {#if !numbering && !expected && !opening}
      <ExpectedField
        bind:this={awaited}
        material={material.id}
        fits={(delivery) => coils.some((coil) => isOfSize(coil, delivery))}
      />
    {/if}
    {#if owed > 0 && !numbering && !opening}
      <Checkbox
        label={t(
          '{count, plural, one {The first coil of its width is the one that has been slit already} other {The first coils of their width are the # that have been slit already}}',
          { count: owed },
        )}
        bind:checked={settle}
      />
    {/if}
    {#snippet footer()}
      <span class="grow muted" role="status">
        {#if coils.length > 0}
          {t('{count, plural, one {# coil} other {# coils}}', { count: coils.length })} ·
          {app.format.tonnes(sum(coils, ({ weight }) => weight))}
        {/if}
      </span>
    {/snippet}
  </Dialog>
{/if}
<Doubts bind:this={doubts} />

<style>
  .heads {
    display: grid;
    grid-template-columns: 1.4fr 1.2fr 1fr 1fr;
    gap: 12px;
  }
  table {
    grid-column: 1 / -1;
    table-layout: fixed;
  }
  th,
  td {
    padding-inline: 0 6px;
    border: 0;
  }
  td {
    vertical-align: top;
  }
  input {
    width: 100%;
  }
  .fault {
    color: var(--bad);
  }
</style>
