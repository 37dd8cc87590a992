<script lang="ts">
  import Cog from '@lucide/svelte/icons/cog';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import Package from '@lucide/svelte/icons/package';
  import Plus from '@lucide/svelte/icons/plus';
  import { phrase } from '../../solver/model/phrase.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Screen from '../ui/Screen.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import BandSettings from './BandSettings.svelte';
  import DataSettings from './DataSettings.svelte';
  import CarryOffer from './CarryOffer.svelte';
  import GatherOffer from './GatherOffer.svelte';
  import GeneralSettings from './GeneralSettings.svelte';
  import MachineForm from './MachineForm.svelte';
  import MaterialForm from './MaterialForm.svelte';
  import MaterialsDialog from './MaterialsDialog.svelte';
  import NewMachineDialog from './NewMachineDialog.svelte';
  import MaterialSetupDialog from './MaterialSetupDialog.svelte';
  import RecordList from './RecordList.svelte';

  const tabNames = {
    materials: phrase('Materials'),
    machines: phrase('Machines'),
    bands: phrase('Edge bands'),
    general: phrase('General'),
    data: phrase('Data'),
  };

  const app = useApp();
  const { t } = app;

  /**
   * Counts the changes to several materials at once. A form keeps its initial values, so each change must recreate
   * it.
   */
  let bulkChanges = $state(0);
  const catalogue = app.query(async () => {
    const bulkChange = bulkChanges;
    const [materials, machines] = await Promise.all([app.call('materials.list'), app.call('machines.list')]);
    return { materials, machines, bulkChange };
  });
  const allTabs = $derived(choicesOf(tabNames, t));
  const tab = $derived(allTabs.find(({ value }) => value === app.route.path[0])?.value ?? 'materials');
  const hasPanels = $derived(catalogue.data?.materials.some(({ kind }) => kind === 'panel'));
  const tabs = $derived(allTabs.filter(({ value }) => value !== 'bands' || hasPanels || tab === 'bands'));
  const listed = $derived(tab === 'materials' || tab === 'machines');
  const records = $derived((tab === 'machines' ? catalogue.data?.machines : catalogue.data?.materials) ?? []);
  const current = $derived((records.find(({ id }) => id === Number(app.route.path[1])) ?? records[0])?.id);
  const addLabel = $derived(tab === 'machines' ? t('Add a machine') : t('Add a material'));
  let adding = $state(false);
  let changing = $state(false);
</script>

{#snippet side()}
  {#key tab}<RecordList label={t(tabNames[tab])} place="settings/{tab}" {records} {current} />{/key}
{/snippet}

<Screen title={t('Settings', { context: 'screen' })} side={listed && records.length > 0 ? side : undefined}>
  {#snippet tools()}
    <Segmented
      label={t('Settings', { context: 'screen' })}
      value={tab}
      options={tabs}
      onchange={(to) => app.go(`settings/${to}`)}
    />
  {/snippet}
  {#snippet actions()}
    {#if tab === 'materials' && records.length > 1}
      <Button icon={ListChecks} onclick={() => (changing = true)}>{t('Change several')}</Button>
    {/if}
    {#if listed && records.length > 0}<Button icon={Plus} onclick={() => (adding = true)}>
        {addLabel}
      </Button>{/if}
  {/snippet}

  <div class="column page" {@attach (page) => (void [tab, current], page.parentElement?.scrollTo(0, 0))}>
    {#if tab === 'general'}
      <GeneralSettings />
    {:else if tab === 'bands'}
      <BandSettings />
    {:else if tab === 'data'}
      <DataSettings />
    {:else}
      <Async query={catalogue}>
        {#snippet children({ materials, machines, bulkChange })}
          {#if current === undefined}
            <Empty
              icon={tab === 'machines' ? Cog : Package}
              title={tab === 'machines' ? t('No machines yet') : t('No materials yet')}
              text={tab === 'machines'
                ? t('A machine tells plans how much each cut takes away, and how many stacks fit beside it.')
                : t(
                    'A material is one thing that you cut, such as a tube section or a board. Add it with the size that you buy.',
                  )}
            >
              <Button variant="primary" icon={Plus} onclick={() => (adding = true)}>{addLabel}</Button>
            </Empty>
          {:else if tab === 'machines'}
            {#each machines.filter(({ id }) => id === current) as opened (opened.id)}
              <MachineForm {opened} {materials} />
            {/each}
          {:else}
            <GatherOffer {materials} onanswered={() => bulkChanges++} />
            <CarryOffer {materials} onanswered={() => bulkChanges++} />
            {#each materials.filter(({ id }) => id === current) as opened (`${opened.id} ${bulkChange}`)}
              <MaterialForm {opened} {machines} />
            {/each}
          {/if}
        {/snippet}
      </Async>
    {/if}
  </div>
</Screen>

{#if changing && catalogue.data}
  {@const { materials, machines } = catalogue.data}
  <MaterialsDialog
    {materials}
    {machines}
    onchanged={() => bulkChanges++}
    onclose={() => (changing = false)}
  />
{/if}
{#if adding && tab === 'machines'}
  <NewMachineDialog onclose={() => (adding = false)} />
{:else if adding}
  <MaterialSetupDialog
    onclose={() => (adding = false)}
    oncreated={({ id }) => app.go(`settings/materials/${id}`)}
  />
{/if}

<style>
  .page {
    flex: 1 0 auto;
    width: min(100%, 960px);
    margin: 0 auto;
  }
</style>
