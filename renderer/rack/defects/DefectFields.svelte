<!-- Marks, changes and removes the defects of a piece, on its drawing or by typing. -->
<script lang="ts" module>
  import type { Defect } from '../../../solver/model/job.ts';

  /** A row whose fields may still be empty. */
  export type DefectRow = Partial<Defect>;

  const isBlank = (row: DefectRow): boolean => Object.values(row).every((size) => size === undefined);

  /** The form is not sent while a row is half filled in. */
  export const defectsOf = (rows: readonly DefectRow[]): Defect[] =>
    rows.filter((row): row is Defect => !isBlank(row));
</script>

<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { GoodPart } from '../../../electron/service/api.ts';
  import type { Dimensions } from '../../../solver/model/job.ts';
  import type { Unit } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';
  import SizeField from '../../ui/SizeField.svelte';
  import DefectSketch from './DefectSketch.svelte';

  interface Props {
    piece: Dimensions;
    unit: Unit;
    /** Must be deeply reactive. */
    rows: DefectRow[];
    goodParts?: readonly GoodPart[];
  }
  let { piece, unit, rows = $bindable(), goodParts }: Props = $props();
  const { t } = useApp();

  const columns: [keyof Defect, string][] = $derived(
    piece.width
      ? [
          ['x', t('From the left')],
          ['y', t('From the top')],
          ['length', t('Length')],
          ['width', t('Width')],
        ]
      : [
          ['x', t('From the marked end')],
          ['length', t('Length')],
        ],
  );
</script>

<p class="muted">
  {piece.width
    ? t(
        'Drag over each defect, or type its place. Measure from the top left corner, and mark that corner on the sheet.',
      )
    : t('Drag over each defect, or type its place. Measure from the left end, and mark that end on the bar.')}
</p>
<DefectSketch
  {piece}
  {unit}
  {goodParts}
  defects={rows}
  ondraw={(defect) => (rows = [...defectsOf(rows), defect])}
/>
{#each rows as row, at (row)}
  {@const number = at + 1}
  <div class="row defect" role="group" aria-label={t('Defect {number}', { number })}>
    <strong>{number}</strong>
    {#each columns as [side, label] (side)}
      <div class="grow">
        <SizeField
          {label}
          {unit}
          hideLabel={at > 0}
          allowZero={side === 'x' || side === 'y'}
          required={!isBlank(row)}
          bind:value={row[side]}
        />
      </div>
    {/each}
    <Button
      variant="quiet"
      icon={Trash2}
      label={t('Remove defect {number}', { number })}
      onclick={() => rows.splice(at, 1)}
    />
  </div>
{/each}
<div class="row">
  <Button size="small" icon={Plus} onclick={() => rows.push({})}>{t('Add a defect')}</Button>
</div>

<style>
  .defect {
    align-items: end;
  }
  .defect .grow {
    flex-basis: 0;
  }
  strong {
    min-width: 16px;
    line-height: var(--control);
  }
</style>
