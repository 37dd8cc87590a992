<!-- Adds leftovers, or edits `piece`. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Input, Material, RackLeftover } from '../../../electron/service/api.ts';
  import type { Dimensions } from '../../../solver/model/job.ts';
  import { phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import { changedFields } from '../../ui/changed-fields.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import WeightField from '../../ui/WeightField.svelte';
  import { stockSizeInWords } from '../catalogue.ts';
  import Doubts from '../Doubts.svelte';
  import PieceFields from '../PieceFields.svelte';

  interface Props {
    materials: Material[];
    /** The material to start with. */
    preferred?: number;
    piece?: RackLeftover;
    onclose: () => void;
  }
  const props: Props = $props();
  const { materials, preferred, piece, onclose } = untrack(() => ({ ...props }));
  const app = useApp();
  const { t } = app;

  let material = $state.raw(
    materials.find(({ id }) => id === (piece?.material ?? preferred)) ?? materials[0],
  );
  let size = $state.raw<Dimensions>({ length: piece?.length, width: piece?.width });
  let place = $state(piece?.place ?? '');
  let lot = $state(piece?.lot ?? '');
  let weight = $state(piece?.weight);
  let pricePerTonne = $state(piece?.pricePerTonne);
  let supplier = $state(piece?.supplier ?? '');
  let confirmed = $state(false);
  let quantity = $state(1);
  let doubts: Doubts;

  async function add(): Promise<void> {
    const added = await app.call('rack.add', {
      material: material.id,
      ...size,
      place,
      lot,
      ...(material.kind === 'coil' && { weight, pricePerTonne, supplier }),
      quantity,
    });
    const ids = added.leftovers.map(({ id }) => id);
    app.toastUndoable(
      phrase('{ids} put on the rack', { ids: ids.length > 1 ? `${ids[0]} … ${ids.at(-1)}` : ids[0] }),
      added,
    );
  }

  const fields = (): Omit<Input<'rack.update'>, 'id'> => ({
    ...size,
    place,
    lot,
    weight,
    ...(material.kind === 'coil' && { pricePerTonne: pricePerTonne ?? null, supplier }),
  });
  const opened = fields();

  async function update({ id }: RackLeftover): Promise<void> {
    const { operation, leftover } = await app.call('rack.update', {
      id,
      ...changedFields(opened, fields()),
      ...(confirmed && { lotAssumed: false }),
    });
    if (operation)
      app.toastUndoable(
        phrase('{id} is now {size}', { id, size: stockSizeInWords(app, materials, leftover) }),
        {
          operation,
        },
      );
  }

  async function submit(): Promise<false | void> {
    const pieces = [{ id: piece?.id, material: material.id, ...size, weight }];
    if (!(await doubts.accepted(await app.call('rack.doubts', { pieces })))) return false;
    return piece ? update(piece) : add();
  }
</script>

<Dialog
  title={piece ? t('Edit {id}', { id: piece.id }) : t('Add a leftover')}
  submitLabel={piece ? undefined : t('Add')}
  onsubmit={submit}
  {onclose}
>
  <div class="fields">
    <PieceFields choices={piece ? [] : materials} bind:material bind:size />
    {#if material.kind === 'coil'}<WeightField
        label={t('Weight')}
        required={piece?.master}
        bind:value={weight}
      />{/if}
    {#if !piece}<NumberField
        label={t('Quantity')}
        whole
        min={1}
        max={1000}
        required
        bind:value={quantity}
      />{/if}
    <TextField label={t('Place')} bind:value={place} />
    <TextField
      label={t('Lot or heat')}
      hint={piece && lot !== piece.lot
        ? t('The change applies to every part and leftover from the same piece of stock.')
        : undefined}
      bind:value={lot}
    />
    {#if material.kind === 'coil'}
      <NumberField label={t('Price per tonne')} suffix={app.settings.currency} bind:value={pricePerTonne} />
      <TextField label={t('Supplier')} bind:value={supplier} />
    {/if}
  </div>
  {#if piece?.lotAssumed && lot === piece.lot}
    <Checkbox label={t('The lot was only assumed, and I have checked it')} bind:checked={confirmed} />
  {/if}
</Dialog>
<Doubts bind:this={doubts} />
