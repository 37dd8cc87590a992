<!-- Where the lines go: into a new order, or into one that they revise. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import type { ImportDraft } from './import-draft.svelte.ts';

  const { draft }: { draft: ImportDraft } = $props();
  const app = useApp();
  const { t } = app;
  const orders = app.query(() => app.call('orders.list', {}));
  const revises = $derived(draft.choices.revises);
  const options: { value: number | 'enquiry' | undefined; label: string }[] = $derived([
    { value: undefined, label: t('A new order') },
    { value: 'enquiry' as const, label: t('A new enquiry') },
    ...[
      ...(orders.data?.rows ?? []).toSorted(
        (a, b) => Number(a.state === 'done') - Number(b.state === 'done'),
      ),
      ...[draft.preview?.revised ?? []]
        .flat()
        .filter(({ id }) => !orders.data?.rows.some((row) => row.id === id)),
    ].map(({ id, reference }) => ({ value: id, label: t('Order {reference}', { reference }) })),
  ]);
</script>

<SelectField
  label={t('Import into')}
  value={revises?.order ?? (draft.choices.enquiry ? 'enquiry' : undefined)}
  {options}
  onchange={(into) => (typeof into === 'number' ? draft.revise(into) : draft.makeNew(into === 'enquiry'))}
/>
{#if revises}
  <Checkbox
    label={t('Keep the lines that the list leaves out')}
    checked={revises.keepOthers ?? false}
    onchange={(keepOthers) => draft.choose({ revises: { ...revises, keepOthers } })}
  />
{/if}
