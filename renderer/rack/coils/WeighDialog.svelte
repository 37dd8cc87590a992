<script lang="ts">
  import type { RackLeftover } from '../../../electron/service/api.ts';
  import { phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import WeightField from '../../ui/WeightField.svelte';
  import Doubts from '../Doubts.svelte';

  const { piece, onclose }: { piece: RackLeftover; onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;
  let weight = $state<number>();
  let doubts: Doubts;

  async function post(): Promise<false | void> {
    const { id, material } = piece;
    if (!(await doubts.accepted(await app.call('rack.doubts', { pieces: [{ id, material, weight }] }))))
      return false;
    const { operation } = await app.call('rack.update', { id, weight });
    if (operation)
      app.toastUndoable(phrase('{id} is now {size}', { id, size: app.format.weight(weight!) }), {
        operation,
      });
  }
</script>

<Dialog title={t('Weigh {id} again', { id: piece.id })} width={360} onsubmit={post} {onclose}>
  <WeightField
    label={t('On the scale')}
    hint={piece.weight
      ? t('On record: {weight}. The difference is booked as a count.', {
          weight: app.format.weight(piece.weight),
        })
      : undefined}
    required
    bind:value={weight}
  />
</Dialog>
<Doubts bind:this={doubts} />
