<script lang="ts">
  import type { Cells } from '../../electron/service/api.ts';
  import { InputError } from '../../solver/model/input-error.ts';
  import { phrase, type Language } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { multiplied } from './line-edits.ts';

  interface Props {
    lines: Cells[];
    /** The number of the first line. */
    first: number;
    language: Language;
    onchange: (lines: Cells[]) => void;
    onclose: () => void;
  }
  const { lines, first, language, onchange, onclose }: Props = $props();
  const { t } = useApp();
  let factor = $state(2);

  function multiply(): void {
    const result = lines.map((cells) => multiplied(cells, factor, language));
    const wrong = result.indexOf(undefined);
    if (wrong >= 0)
      throw new InputError(phrase('Correct the quantity of line {number} first.', { number: first + wrong }));
    onchange(result as Cells[]);
  }
</script>

<Dialog
  title={t('{count, plural, one {Multiply # line} other {Multiply # lines}}', { count: lines.length })}
  width={380}
  submitLabel={t('Multiply')}
  onsubmit={multiply}
  {onclose}
>
  <NumberField
    label={t('Times')}
    hint={t('For three of a cabinet or a frame, select its lines and multiply them by 3.')}
    whole
    min={1}
    max={10_000}
    required
    bind:value={factor}
  />
</Dialog>
