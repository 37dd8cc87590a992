<!-- Marks the defects of a piece with an id, or of one piece of a size, which then gets an id. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Material, RackLeftover, StockLevel } from '../../../electron/service/api.ts';
  import { phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import { materialOf, sizeInWords } from '../catalogue.ts';
  import StockLotChoice from '../lots/StockLotChoice.svelte';
  import DefectFields, { defectsOf, type DefectRow } from './DefectFields.svelte';

  interface Props {
    materials: Material[];
    of: RackLeftover | StockLevel;
    onclose: () => void;
  }
  const props: Props = $props();
  const { materials, of, onclose } = untrack(() => ({ ...props }));
  const app = useApp();
  const { t } = app;

  const known = 'onRack' in of ? of.defects : undefined;
  let rows = $state<DefectRow[]>(known?.map((defect) => ({ ...defect })) ?? [{}]);
  let lot = $state<string>();

  async function save(): Promise<void> {
    const defects = $state.snapshot(defectsOf(rows));
    if ('onRack' in of && JSON.stringify(defects) === JSON.stringify(known ?? [])) return;
    const marked = await app.call('defects.mark', {
      piece: 'onRack' in of ? { id: of.id } : { stock: of.id, lot },
      defects,
    });
    const { id } = marked.piece;
    app.toastUndoable(
      'onRack' in of
        ? phrase('The defects of {id} are saved', { id })
        : phrase('The piece is now {id}. Write that on it, or print its label.', { id }),
      marked,
    );
    if (!('onRack' in of)) app.go(`rack/leftovers?id=${encodeURIComponent(id)}`);
  }
</script>

<Dialog
  title={'onRack' in of
    ? t('Defects of {id}', { id: of.id })
    : t('Defects of one piece of {size}', { size: sizeInWords(app, materials, of) })}
  width={620}
  onsubmit={save}
  {onclose}
>
  <DefectFields piece={of} unit={materialOf(materials, of)!.unit} bind:rows />
  {#if !('onRack' in of)}<StockLotChoice stock={of.id} bind:lot />{/if}
</Dialog>
