<!-- Makes a numbered purchase order, and then opens it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Day } from '../../electron/service/api.ts';
  import { InputError } from '../../solver/model/input-error.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import type { Catalogue } from '../rack/catalogue.ts';
  import DayField from '../ui/DayField.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { priceBasisOf, sizeName, totalText, type DraftLine } from './items.ts';
  import PriceField from './PriceField.svelte';

  interface Props {
    catalogue: Catalogue;
    supplier: string;
    lines: DraftLine[];
    oncreated: (id: number) => void;
    onclose: () => void;
  }
  const props: Props = $props();
  const { catalogue, oncreated, onclose, ...given } = untrack(() => ({ ...props }));
  const app = useApp();
  const { t } = app;

  const form = $state({ ...given, note: '', day: undefined as Day | undefined });
  const bands = app.query(() => app.call('bands.list'));
  const others = $derived(
    [
      ...catalogue.stock.map((size): DraftLine => ({
        stock: size.id,
        name: sizeName(app, catalogue, size),
        quantity: size.pack ?? 1,
        price: size.cost,
      })),
      ...(bands.data ?? []).map(({ id, name, price }): DraftLine => ({
        band: id,
        name: t('Edge band {name}', { name }),
        quantity: 1,
        price,
      })),
    ].filter(({ stock, band }) => !form.lines.some((line) => line.stock === stock && line.band === band)),
  );
  const ordered = $derived(form.lines.filter(({ quantity }) => quantity));
  const sizeOf = (line: DraftLine): Catalogue['stock'][number] | undefined =>
    catalogue.stock.find(({ id }) => id === line.stock);

  function add(line: DraftLine | undefined): void {
    form.lines.push(line!);
    form.supplier ||= sizeOf(line!)?.supplier ?? '';
  }

  async function create(): Promise<void> {
    if (ordered.length === 0) throw new InputError(phrase('Add at least one item, with its quantity.'));
    const { supplier, note, day } = form;
    const lines = ordered.map(({ stock, band, quantity, price }) => ({
      stock,
      band,
      quantity: quantity!,
      price,
      day,
    }));
    const made = await app.call('purchaseOrders.create', { orders: [{ supplier, note, lines }] });
    app.toastUndoable(phrase('Purchase order {id} is made', { id: made.ids[0] }), made);
    oncreated(made.ids[0]);
  }
</script>

<Dialog
  title={t('New purchase order')}
  width={820}
  submitLabel={t('Make the purchase order')}
  onsubmit={create}
  {onclose}
>
  <div class="fields">
    <TextField label={t('Supplier')} bind:value={form.supplier} />
    <DayField
      label={t('Deliver by')}
      hint={t('If empty, each item is expected after its lead time.')}
      bind:value={form.day}
    />
    <TextField label={t('Note')} bind:value={form.note} />
  </div>
  {#if form.lines.length > 0}
    <table class="table">
      <thead>
        <tr>
          <th>{t('Item')}</th>
          <th style:width="120px">{t('Quantity')}</th>
          <th>{t('Price')}</th>
          <th class="number">{t('Cost')}</th>
        </tr>
      </thead>
      <tbody>
        {#each form.lines as line (line)}
          {@const { name } = line}
          {@const pack = sizeOf(line)?.pack ?? 1}
          <tr>
            <td>{name}</td>
            <td>
              <NumberField
                label={t('Quantity of {name}', { name })}
                hideLabel
                whole
                suffix={line.band ? 'm' : undefined}
                hint={(line.quantity ?? 0) % pack > 0 ? t('packs of {pack, number}', { pack }) : undefined}
                bind:value={line.quantity}
              />
            </td>
            <td>
              <PriceField
                label={t('Price of {name}', { name })}
                basis={priceBasisOf(app, catalogue, line)}
                bind:value={line.price}
              />
            </td>
            <td class="number">{totalText(app, [line]) || '–'}</td>
          </tr>
        {/each}
      </tbody>
      <tfoot>
        <tr><td colspan="3">{t('Total')}</td><td class="number">{totalText(app, ordered) || '–'}</td></tr>
      </tfoot>
    </table>
  {/if}
  {#if others.length > 0}
    {#key others}
      <SelectField
        label={t('Add an item')}
        value={undefined}
        options={[
          { value: undefined, label: '' },
          ...others.map((line) => ({ value: line, label: line.name })),
        ]}
        onchange={add}
      />
    {/key}
  {/if}
</Dialog>
