<!-- Corrects the lot of a delivery, a coil, a leftover or a cut. -->
<script lang="ts" module>
  export interface LotSubject {
    of: { delivery: number } | { piece: string } | { draws: number[] };
    lot: string;
    /** The pieces of stock in it. */
    pieces?: number;
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import TextField from '../../ui/TextField.svelte';

  const props: { subject: LotSubject; onclose: () => void } = $props();
  const { subject, onclose } = untrack(() => ({ ...props }));
  const { of, pieces = 1 } = subject;
  const app = useApp();
  const { t } = app;

  let lot = $state('');
  let quantity = $state<number | undefined>(pieces);

  async function correct(): Promise<void> {
    await app.call('lots.correct', { ...of, lot, ...(quantity! < pieces && { quantity }) });
    app.toast(phrase('Lot corrected to {lot}', { lot }));
  }
</script>

<Dialog title={t('Which lot was it?')} width={420} onsubmit={correct} {onclose}>
  <TextField
    label={t('Lot or heat')}
    hint={subject.lot ? t('On record: {lot}', { lot: subject.lot }) : undefined}
    required
    bind:value={lot}
  />
  {#if pieces > 1}
    <NumberField
      label={t('Pieces of stock')}
      hint={'delivery' in of
        ? t('The delivery has {count, number}. Pieces on hand are corrected first.', { count: pieces })
        : t('Of the {count, number} that were cut.', { count: pieces })}
      whole
      min={1}
      max={pieces}
      required
      bind:value={quantity}
    />
  {/if}
  <p class="muted">{t('The change applies to every part and leftover from the same piece of stock.')}</p>
</Dialog>
