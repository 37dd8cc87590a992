<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Input } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import { fromBase64 } from '../files/base64.ts';
  import Menu from '../ui/Menu.svelte';

  const { list, disabled }: { list: Input<'export.stock'>['list']; disabled?: boolean } = $props();
  const app = useApp();
  const { t } = app;

  const save = (format: 'xlsx' | 'csv'): Promise<void> =>
    app.attempt(async () => {
      const { name, data } = await app.call('export.stock', { list, format, language: app.language });
      if (await window.offcut.saveFile(name, fromBase64(data)))
        app.toast(phrase('Exported {name}', { name }));
    });
</script>

<Menu
  text={t('Export')}
  icon={Download}
  {disabled}
  items={[
    { label: t('Workbook (xlsx)'), onselect: () => save('xlsx') },
    { label: t('Table (CSV)'), onselect: () => save('csv') },
  ]}
/>
