<!-- Asks which of several lots it was. With one lot or none it shows nothing. -->
<script lang="ts">
  import { useApp } from '../../app/context.ts';
  import SelectField from '../../ui/SelectField.svelte';
  import { lotInWords } from '../names.ts';

  interface Props {
    lots: { lot: string; lotAssumed?: boolean; quantity: number }[];
    hint: string;
    lot: string | undefined;
  }
  let { lots, hint, lot = $bindable() }: Props = $props();
  const app = useApp();
  const { t } = app;

  const options = $derived([
    { value: undefined, label: t('Not known') },
    ...lots.map((each) => ({
      value: each.lot,
      label: t('{lot}: {count, plural, one {# piece} other {# pieces}}', {
        lot: lotInWords(app, each) || t('No lot'),
        count: each.quantity,
      }),
    })),
  ]);
</script>

{#if lots.length > 1}
  <SelectField
    label={t('Which lot or heat?')}
    hint={lot === undefined ? hint : undefined}
    {options}
    bind:value={lot}
  />
{/if}
