<!-- Receives a delivery from one supplier. Items that are due are filled in, and missing ones stay expected. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import type { ExpectedLine, ReceivedRow } from '../../electron/service/api.ts';
  import { InputError } from '../../solver/model/input-error.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import { materialOf, type Catalogue } from '../rack/catalogue.ts';
  import Doubts from '../rack/Doubts.svelte';
  import { dayOrToday } from '../today/day-names.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import TextField from '../ui/TextField.svelte';
  import WeightField from '../ui/WeightField.svelte';
  import { basisNames } from '../rack/names.ts';
  import { amountText, lineName, nameOfExpected, priceBasisOf } from './items.ts';
  import PriceField from './PriceField.svelte';

  /** The most rows that a line of coils starts with. More can be added. */
  const MOST_COILS = 50;

  interface Entry {
    quantity?: number;
    lot: string;
    price?: number;
    coil?: { id: string; width?: number; weight?: number };
  }

  const props: { catalogue: Catalogue; lines: ExpectedLine[]; onclose: () => void } = $props();
  const { catalogue, lines, onclose } = untrack(() => ({ ...props }));
  const app = useApp();
  const { t } = app;
  let doubts: Doubts;

  const isCoil = (line: ExpectedLine): boolean => !line.band && !line.length;
  const hasCoils = lines.some(isCoil);
  /** If nothing is due yet, the next expected delivery is assumed to have arrived early. */
  const dueBy = [app.status.today, lines[0].day].sort()[1];

  function entryFor(line: ExpectedLine, quantity?: number): Entry {
    const { price, weight, width } = line;
    if (!isCoil(line)) return { quantity, lot: '', price };
    return { quantity, lot: '', price: price && weight && (1000 * price) / weight, coil: { id: '', width } };
  }

  const entries = $state(
    lines.map((line) => {
      const isDue = line.day <= dueBy;
      if (!isCoil(line)) return [entryFor(line, isDue ? line.quantity : undefined)];
      return Array.from({ length: Math.min(line.quantity, MOST_COILS) }, () => entryFor(line, Number(isDue)));
    }),
  );
  const missingOf = (at: number): number =>
    lines[at].quantity - sum(entries[at], ({ quantity = 0 }) => quantity);

  async function receive(): Promise<false | void> {
    const rows = lines.flatMap((line, at) =>
      entries[at].flatMap(({ quantity, lot, price, coil }): ReceivedRow[] => {
        const numbered = coil && { id: coil.id || undefined, width: coil.width, weight: coil.weight! };
        return quantity ? [{ ...nameOfExpected(line), quantity, lot, price, coil: numbered }] : [];
      }),
    );
    if (rows.length === 0) throw new InputError(phrase('Enter the quantities that have arrived.'));
    const pieces = lines.flatMap(({ material }, at) =>
      entries[at].flatMap(({ quantity, coil }) =>
        quantity && coil
          ? {
              material: material!,
              id: coil.id || undefined,
              width: coil.width ?? lines[at].width,
              weight: coil.weight,
            }
          : [],
      ),
    );
    if (!(await doubts.accepted(await app.call('rack.doubts', { pieces })))) return false;
    const missing = lines.filter((_, at) => missingOf(at) > 0).length;
    app.toastUndoable(
      phrase(
        'Delivery received{missing, plural, =0 {} one {; # item is still expected} other {; # items are still expected}}',
        { missing },
      ),
      await app.call('buying.receive', { rows }),
    );
  }
</script>

<Dialog
  title={t('Receive a delivery')}
  width={hasCoils ? 1280 : 1080}
  submitLabel={t('Receive')}
  onsubmit={receive}
  {onclose}
>
  <table class="table">
    <thead>
      <tr>
        <th style:min-width="230px">{t('Item')}</th>
        <th class="number">{t('Expected', { context: 'delivery' })}</th>
        <th style:width={hasCoils ? '420px' : '110px'}>{t('Received', { context: 'delivery' })}</th>
        <th style:width="140px">{t('Lot or heat')}</th>
        <th>{t('Price paid')}</th>
        <th class="number">{t('Still expected')}</th>
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each lines as line, at (at)}
        {@const name = lineName(app, catalogue, line)}
        {#each entries[at] as entry, row (row)}
          <tr>
            {#if row === 0}
              <td rowspan={entries[at].length}>
                {name}
                <p class="muted small">
                  {line.purchaseOrder
                    ? `${t('Purchase order {id}', { id: line.purchaseOrder })} · `
                    : ''}{dayOrToday(app, line.day)}
                </p>
              </td>
              <td class="number" rowspan={entries[at].length}>{amountText(app, line)}</td>
            {/if}
            <td>
              {#if entry.coil}
                {@const { unit } = materialOf(catalogue.materials, { material: line.material! })!}
                <div class="row">
                  <Checkbox
                    label={t('This coil has come')}
                    hideLabel
                    checked={entry.quantity === 1}
                    onchange={(come) => (entry.quantity = Number(come))}
                  />
                  <TextField
                    label={t('Coil number')}
                    placeholder={t('Number', { context: 'of a coil' })}
                    hideLabel
                    bind:value={entry.coil.id}
                  />
                  <SizeField label={t('Width')} hideLabel {unit} bind:value={entry.coil.width} />
                  <WeightField
                    label={t('Weight')}
                    hideLabel
                    required={entry.quantity === 1}
                    bind:value={entry.coil.weight}
                  />
                </div>
              {:else}
                <NumberField
                  label={t('Quantity of {name}', { name })}
                  hideLabel
                  whole
                  placeholder="0"
                  bind:value={entry.quantity}
                />
              {/if}
            </td>
            {#if line.band}
              <td colspan="2"></td>
            {:else}
              {@const basis = entry.coil
                ? { name: t(basisNames.tonne), perPiece: 1 }
                : priceBasisOf(app, catalogue, line)}
              <td>
                <TextField label={t('Lot or heat of {name}', { name })} hideLabel bind:value={entry.lot} />
              </td>
              <td><PriceField label={t('Price of {name}', { name })} {basis} bind:value={entry.price} /></td>
            {/if}
            {#if row === 0}
              <td class="number" rowspan={entries[at].length}>
                {missingOf(at) > 0 ? amountText(app, { ...line, quantity: missingOf(at) }) : '–'}
              </td>
              <td rowspan={entries[at].length}>
                {#if !line.band}
                  <Button
                    size="small"
                    variant="quiet"
                    icon={Plus}
                    label={entry.coil ? t('Add a coil') : t('Add another lot or heat')}
                    onclick={() =>
                      entries[at].push({
                        ...entryFor(line, entry.coil ? 1 : Math.max(0, missingOf(at)) || undefined),
                        price: entry.price,
                      })}
                  />
                {/if}
              </td>
            {/if}
          </tr>
        {/each}
      {/each}
    </tbody>
  </table>
</Dialog>
<Doubts bind:this={doubts} />
