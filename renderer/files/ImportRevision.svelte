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
  const options = $derived([
    { value: undefined, label: t('A new order') },
    ...[
      ...(orders.data?.rows ?? []).filter(({ state, id }) => state !== 'done' || id === revises?.order),
      ...[draft.preview?.revised ?? []]
        .flat()
        .filter(({ id }) => !orders.data?.rows.some((row) => row.id === id)),
    ].map(({ id, reference }) => ({ value: id, label: t('Order {reference}', { reference }) })),
  ]);
</script>

{#if options.length > 1}
  <SelectField
    label={t('Import into')}
    value={revises?.order}
    {options}
    onchange={(order) => draft.revise(order)}
  />
{/if}
{#if revises}
  <Checkbox
    label={t('Keep the lines that the list leaves out')}
    checked={revises.keepOthers ?? false}
    onchange={(keepOthers) => draft.choose({ revises: { ...revises, keepOthers } })}
  />
{/if}
