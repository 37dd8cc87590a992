<script lang="ts">
  import type { ShopMachine } from '../../electron/service/api.ts';
  import type { Machine } from '../../solver/model/job.ts';
  import { useApp } from '../app/context.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import { binder, type Draft } from './draft.svelte.ts';

  const { draft }: { draft: Draft<ShopMachine> } = $props();
  const app = useApp();
  const { t } = app;
  const DEFAULT_RUN = { min: 2000 };
  const { rules } = $derived(draft.value);

  const setRun = (partRun: Machine['partRun']): void => draft.change({ rules: { ...rules, partRun } });
  const run = binder(
    (): NonNullable<Machine['partRun']> => rules.partRun ?? {},
    (changes) => setRun({ ...rules.partRun, ...changes }),
  );
</script>

<Section
  title={t('Part runs')}
  text={t('The rest of a coil that is stopped goes back to stock under the same number.')}
>
  <Checkbox
    label={t('A coil may be stopped part-way')}
    checked={rules.partRun !== undefined}
    onchange={(allowed) => setRun(allowed ? DEFAULT_RUN : undefined)}
  />
  {#if rules.partRun}
    <div class="fields">
      <NumberField
        label={t('Lightest run')}
        hint={t('The rest of the coil must also weigh at least this much.')}
        placeholder={t('any')}
        suffix="kg"
        min={1}
        {...run('min')}
      />
      <NumberField
        label={t('Cost of stopping')}
        placeholder="0"
        suffix={app.settings.currency}
        {...run('cost')}
      />
    </div>
  {/if}
</Section>
