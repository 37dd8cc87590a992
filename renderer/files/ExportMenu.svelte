<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Output } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import { printJobs } from '../print/plan-source.ts';
  import Menu from '../ui/Menu.svelte';
  import { fromBase64 } from './base64.ts';
  import { drawingsOf } from './drawings.ts';

  const FORMAT_NAMES = {
    xlsx: phrase('Workbook (xlsx)'),
    csv: phrase('Table (CSV)'),
    svg: phrase('Drawings (SVG)'),
    dxf: phrase('Panels (DXF)'),
    ptx: phrase('Beam saw (PTX)'),
    job: phrase('Job (JSON)'),
    plan: phrase('Plan (JSON)'),
  };

  type Subject = { type: 'plan'; planId: number } | { type: 'rack' } | { type: 'periods' };
  type Format = keyof typeof FORMAT_NAMES;

  const { subject, disabled }: { subject: Subject; disabled?: boolean } = $props();
  const app = useApp();
  const { t } = app;

  const planId = $derived(subject.type === 'plan' ? subject.planId : undefined);
  let hasPanels = $state(false);
  // A plan's materials never change, so this is asked once for each plan.
  $effect(() => {
    if (planId === undefined) return;
    app.call('plans.get', { id: planId }).then(
      ({ summaries }) => (hasPanels = summaries.some(({ kind }) => kind === 'panel')),
      () => (hasPanels = false),
    );
  });
  const formats: Format[] = $derived(
    subject.type === 'plan'
      ? ['xlsx', 'csv', 'svg', ...(hasPanels ? (['dxf', 'ptx'] as const) : []), 'job', 'plan']
      : ['xlsx', 'csv'],
  );

  async function fileOf(format: Format): Promise<Output<'export.plan'>> {
    const { language } = app;
    if (subject.type !== 'plan')
      return app.call('export.table', {
        subject: subject.type,
        format: format === 'csv' ? format : 'xlsx',
        language,
      });
    const id = subject.planId;
    if (format !== 'svg') return app.call('export.plan', { id, format, language });
    const jobs = printJobs(await app.call('plans.get', { id }), app.formatIn);
    return app.call('export.drawings', {
      id,
      drawings: jobs.map((job) => drawingsOf(job, language)),
      language,
    });
  }

  async function save(format: Format): Promise<void> {
    const { name, data } = await fileOf(format);
    if (await window.offcut.saveFile(name, fromBase64(data))) app.toast(phrase('Exported {name}', { name }));
  }
</script>

<Menu
  text={t('Export')}
  icon={Download}
  {disabled}
  items={formats.map((format) => ({
    label: t(FORMAT_NAMES[format]),
    onselect: () => app.attempt(() => save(format)),
  }))}
/>
