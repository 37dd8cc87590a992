<!-- Asks which expected delivery has arrived, so that it is closed. Hidden if none is expected. -->
<script lang="ts">
  import type { Delivery } from '../../../electron/service/api.ts';
  import { useApp } from '../../app/context.ts';
  import SelectField from '../../ui/SelectField.svelte';

  /** The earliest delivery that `fits` is selected by default. */
  const { material, fits }: { material: number; fits: (delivery: Delivery) => boolean } = $props();
  const app = useApp();
  const { t } = app;

  const query = app.query(() => app.call('deliveries.list', { material, expected: true }));
  const fitting = $derived(query.data?.rows.filter((row) => row.material === material && fits(row)) ?? []);
  let picked = $state<number | null>();
  const id = $derived(
    picked === null ? undefined : (fitting.find((row) => row.id === picked) ?? fitting[0])?.id,
  );

  export const chosen = (): number | undefined => id;

  const nameOf = ({ quantity, day, supplier }: Delivery): string =>
    [t('{count, number} expected on {day}', { count: quantity, day: app.format.date(day) }), supplier]
      .filter(Boolean)
      .join(' · ');
</script>

{#if fitting.length > 0}
  <SelectField
    label={t('Which delivery is it?')}
    options={[
      ...fitting.map((row) => ({ value: row.id, label: nameOf(row) })),
      { value: null, label: t('One that was not expected') },
    ]}
    value={id ?? null}
    onchange={(value) => (picked = value)}
  />
{/if}
