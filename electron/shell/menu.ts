import type { MenuItemConstructorOptions as Item } from 'electron';
import { translate, type Language } from '../../solver/model/phrase.ts';
import type { MenuCommand } from '../window/bridge.ts';

export interface MenuActions {
  send(command: MenuCommand): void;
  openLog(): void;
}

/** Items with a role get a label too, since Electron's own labels are in English. */
export function menuTemplate(language: Language, platform: NodeJS.Platform, actions: MenuActions): Item[] {
  const t = (message: string): string => translate(language, message);
  const role = (name: Item['role'], label: string): Item => ({ role: name, label });
  const command = (id: MenuCommand, label: string, accelerator?: string): Item => ({
    id,
    label,
    accelerator,
    click: () => actions.send(id),
  });
  const line: Item = { type: 'separator' };
  const onMac = (...items: Item[]): Item[] => (platform === 'darwin' ? items : []);
  const offMac = (...items: Item[]): Item[] => (platform === 'darwin' ? [] : items);
  const about = role('about', t('About Offcut'));

  return [
    ...onMac({
      label: 'Offcut',
      submenu: [
        about,
        line,
        { ...command('go:settings', t('Settings…'), 'Cmd+,'), id: undefined },
        line,
        role('services', t('Services')),
        line,
        role('hide', t('Hide Offcut')),
        role('hideOthers', t('Hide others')),
        role('unhide', t('Show all')),
        line,
        role('quit', t('Quit Offcut')),
      ],
    }),
    {
      label: t('&File'),
      submenu: [
        command('new-order', t('New order'), 'CmdOrCtrl+N'),
        command('import', t('Import…'), 'CmdOrCtrl+I'),
        command('print', t('Print…'), 'CmdOrCtrl+P'),
        line,
        command('open-shop', t('Open another shop file…'), 'CmdOrCtrl+O'),
        command('back-up', t('Back up now')),
        command('restore', t('Restore…')),
        line,
        ...onMac(role('close', t('Close window'))),
        ...offMac({ ...role('quit', t('Quit')), accelerator: 'Ctrl+Q' }),
      ],
    },
    {
      label: t('&Edit'),
      submenu: [
        command('undo', t('Undo'), 'CmdOrCtrl+Z'),
        command('redo', t('Redo'), platform === 'win32' ? 'Ctrl+Y' : 'Shift+CmdOrCtrl+Z'),
        line,
        role('cut', t('Cut')),
        role('copy', t('Copy')),
        role('paste', t('Paste')),
        role('selectAll', t('Select all')),
        line,
        command('find', t('Find'), 'CmdOrCtrl+F'),
      ],
    },
    {
      label: t('&View'),
      submenu: [
        command('go:today', t('Today'), 'CmdOrCtrl+7'),
        command('go:orders', t('Orders'), 'CmdOrCtrl+1'),
        command('go:plans', t('Plans'), 'CmdOrCtrl+2'),
        command('go:stacks', t('Stacks'), 'CmdOrCtrl+3'),
        command('go:rack', t('Rack'), 'CmdOrCtrl+4'),
        command('go:buying', t('Buying'), 'CmdOrCtrl+8'),
        command('go:periods', t('Periods'), 'CmdOrCtrl+5'),
        command('go:settings', t('Settings'), 'CmdOrCtrl+6'),
        line,
        { ...role('zoomIn', t('Zoom in')), accelerator: 'CmdOrCtrl+=' },
        role('zoomOut', t('Zoom out')),
        role('resetZoom', t('Actual size')),
        line,
        role('togglefullscreen', t('Full screen')),
      ],
    },
    ...onMac({
      ...role('window', t('Window')),
      submenu: [role('minimize', t('Minimise')), role('zoom', t('Zoom'))],
    }),
    {
      ...role('help', t('&Help')),
      submenu: [
        command('quick-start', t('Quick start'), 'F1'),
        { id: 'open-log', label: t('Open the log'), click: actions.openLog },
        ...offMac(line, about),
      ],
    },
  ];
}

/** The menu of a right click in a text field. */
export function textMenuTemplate(language: Language): Item[] {
  const t = (message: string): string => translate(language, message);
  return [
    { role: 'cut', label: t('Cut') },
    { role: 'copy', label: t('Copy') },
    { role: 'paste', label: t('Paste') },
  ];
}
