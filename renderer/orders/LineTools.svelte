<!-- Menus with actions for the selected lines, and with the optional columns. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Columns3 from '@lucide/svelte/icons/columns-3';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Cells, Material } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import type { Area } from '../grid/cells.ts';
  import Menu, { type MenuItem } from '../ui/Menu.svelte';
  import { extrasFor, type Extra, type OrderLayout } from './columns.ts';
  import { withCells } from './line-edits.ts';
  import MultiplyDialog from './MultiplyDialog.svelte';
  import { extraNames } from './names.ts';
  import { sameCells } from './rows.ts';
  import SetDialog from './SetDialog.svelte';
  import type { Sheet } from './sheet.svelte.ts';

  interface Props {
    sheet: Sheet;
    area: Area;
    layout: OrderLayout;
    materials: Material[];
    asked: Extra[];
    onask: (extras: Extra[]) => void;
    /** The grid may take the focus back. */
    ondone: () => void;
  }
  const { sheet, area, layout, materials, asked, onask, ondone }: Props = $props();
  const { t } = useApp();
  let dialog = $state<'multiply' | 'set'>();

  const selected = $derived(sheet.rows.slice(area.top, area.bottom + 1));
  const cells = $derived(selected.map((row) => row.cells));
  const lines = $derived(selected.map((row) => sheet.lineOf(row)));
  const used = $derived(
    sheet.order.materials.length > 0
      ? materials.filter(({ id }) => sheet.order.materials.includes(id))
      : materials,
  );

  function change(changed: Cells[]): void {
    sheet.edit(
      sheet.rows.map((row, at) => {
        const next = changed[at - area.top];
        return next && !sameCells(next, row.cells) ? { key: row.key, cells: next } : row;
      }),
    );
  }
  function fill(changes: Cells): void {
    change(cells.map((before) => withCells(before, changes)));
    ondone();
  }
  function close(): void {
    dialog = undefined;
    ondone();
  }

  const actions = $derived.by(() => {
    const items: MenuItem[] = [{ label: t('Multiply…'), onselect: () => (dialog = 'multiply') }];
    if (used.some(({ kind }) => kind === 'panel'))
      items.push({
        label: t('Match the grain…'),
        disabled: !lines.every((line) => line?.part?.kind === 'panel'),
        onselect: () => (dialog = 'set'),
      });
    if (cells.some(({ set }) => set))
      items.push({
        label: t('Take out of the set'),
        onselect: () => fill({ set: '', setAlong: '', perSet: '' }),
      });
    if (cells.some(({ hold }) => !hold))
      items.push({ label: t('Put on hold'), onselect: () => fill({ hold: 'yes' }) });
    if (cells.some(({ hold }) => hold))
      items.push({ label: t('Take off hold'), onselect: () => fill({ hold: '' }) });
    return items;
  });

  const columns = $derived(
    extrasFor(used).map((extra): MenuItem => {
      const isAsked = asked.includes(extra);
      return {
        label: t(extraNames[extra]!),
        icon: isAsked || layout.filled.has(extra) ? Check : Plus,
        disabled: layout.filled.has(extra),
        onselect: () => onask(isAsked ? asked.filter((other) => other !== extra) : [...asked, extra]),
      };
    }),
  );
</script>

<Menu text={t('Selected lines')} disabled={selected.length === 0} items={actions} />
<Menu text={t('Columns')} icon={Columns3} items={columns} />

{#if dialog === 'multiply'}
  <MultiplyDialog
    lines={cells}
    first={area.top + 1}
    language={sheet.order.language}
    onchange={change}
    onclose={close}
  />
{:else if dialog === 'set' && lines.every((line) => line?.part)}
  <SetDialog
    lines={lines.map((line) => ({ cells: line!.cells, part: line!.part! }))}
    taken={sheet.rows.flatMap((row) =>
      !selected.includes(row) && row.cells.assembly === cells[0].assembly ? (row.cells.set ?? []) : [],
    )}
    onchange={change}
    onclose={close}
  />
{/if}
