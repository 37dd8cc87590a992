<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Output, PlanJob } from '../../electron/service/api.ts';
  import { hasForecast } from '../../solver/describe/index.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import { planSource } from '../print/plan-source.ts';
  import Menu from '../ui/Menu.svelte';
  import { fromBase64 } from './base64.ts';
  import { drawingsOf } from './drawings.ts';

  const FORMAT_NAMES = {
    xlsx: phrase('Workbook (xlsx)'),
    csv: phrase('Table (CSV)'),
    svg: phrase('Drawings (SVG)'),
    dxf: phrase('Panels (DXF)'),
    ptx: phrase('Beam saw (PTX)'),
    doubleMitre: phrase('Double-mitre saw (CSV)'),
    forecast: phrase('Forecast with unreleased work (xlsx)'),
    job: phrase('Job (JSON)'),
    plan: phrase('Plan (JSON)'),
  };

  type Subject = { type: 'plan'; planId: number; jobs?: number[] } | { type: 'rack' } | { type: 'periods' };
  type Format = keyof typeof FORMAT_NAMES;

  const { subject, disabled }: { subject: Subject; disabled?: boolean } = $props();
  const app = useApp();
  const { t } = app;

  const plan = app.query(() =>
    subject.type === 'plan' ? app.call('plans.get', { id: subject.planId }) : undefined,
  );
  const formats = $derived.by((): Format[] => {
    if (subject.type !== 'plan') return ['xlsx', 'csv'];
    const jobs: PlanJob[] = plan.data?.jobs.filter(({ id }) => subject.jobs?.includes(id) ?? true) ?? [];
    const hasPanels = jobs.some(({ job }) => job.kind === 'panel');
    const offered: Partial<Record<Format, boolean>> = {
      dxf: hasPanels,
      ptx: hasPanels,
      doubleMitre: jobs.some(({ machine }) => machine?.doubleMitre),
      forecast: hasForecast(jobs),
    };
    return (Object.keys(FORMAT_NAMES) as Format[]).filter((format) => offered[format] ?? true);
  });

  async function fileOf(format: Format): Promise<Output<'export.plan'>> {
    const { language } = app;
    if (subject.type !== 'plan')
      return app.call('export.table', {
        subject: subject.type,
        format: format === 'csv' ? format : 'xlsx',
        language,
      });
    const { planId: id, jobs } = subject;
    if (format === 'forecast')
      return app.call('export.plan', { id, jobs, format: 'xlsx', forecast: true, language });
    if (format !== 'svg') return app.call('export.plan', { id, jobs, format, language });
    const source = planSource(app, await app.call('plans.get', { id }), { jobs });
    return app.call('export.drawings', {
      id,
      jobs: source.jobs.map((job) => job.id!),
      drawings: source.jobs.map((job) => drawingsOf(job, source)),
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
