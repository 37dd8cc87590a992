<!-- A material that came with an imported list has no stock size and no machine until it is set up. -->
<script lang="ts">
  import type { PlanDetail } from '../../../electron/service/api.ts';
  import { useApp } from '../../app/context.ts';
  import CarryOffer from '../../settings/CarryOffer.svelte';
  import GatherOffer from '../../settings/GatherOffer.svelte';
  import MaterialSetupDialog from '../../settings/MaterialSetupDialog.svelte';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { planAgain, planMaterialAgain } from '../actions.ts';

  const { plan, material: id }: { plan: PlanDetail; material: number } = $props();
  const app = useApp();
  const { t } = app;
  const materials = app.query(() => app.call('materials.list'));
  const stock = app.query(() => app.call('stock.list', {}));
  const material = $derived(materials.data?.find((other) => other.id === id));
  const hasNoStock = $derived(
    !plan.jobs.some(({ material: { id: other }, job }) => other === id && job.stock.length > 0) &&
      stock.data?.every((size) => size.material !== id),
  );
  // The materials that are released stay as they are.
  const again = (): unknown =>
    plan.state === 'draft'
      ? planAgain(app, plan)
      : planMaterialAgain(app, plan.jobs.find((job) => job.material.id === id)!.id);
  let settingUp = $state(false);
</script>

{#if material && hasNoStock}
  <Notice>
    {t('Offcut does not yet know the size that {material} is bought in.', { material: material.name })}
    {#snippet actions()}
      <Button size="small" variant="primary" onclick={() => (settingUp = true)}>{t('Set it up')}</Button>
    {/snippet}
  </Notice>
{:else if material && material.machine === undefined && !plan.jobs.some((job) => job.material.id === id && job.machine)}
  <Notice tone="warn">
    {t('{material} has no machine, so its plans allow for no kerf and no trim.', { material: material.name })}
    {#snippet actions()}
      <Button size="small" onclick={() => app.go(`settings/materials/${id}`)}>
        {t('Choose one')}
      </Button>
    {/snippet}
  </Notice>
{:else if material}
  <GatherOffer materials={[material]} onanswered={(gather) => gather && plan.orders.length > 0 && again()} />
  {#if plan.request.lookAhead}
    <CarryOffer materials={[material]} onanswered={(taken) => taken && plan.orders.length > 0 && again()} />
  {/if}
{/if}
{#if material && settingUp}
  <MaterialSetupDialog
    existing={material}
    oncreated={() => plan.orders.length > 0 && again()}
    onclose={() => (settingUp = false)}
  />
{/if}
