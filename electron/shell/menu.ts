import type { MenuItemConstructorOptions as Item } from 'electron';
import type { Language } from '../../solver/model/phrase.ts';
import type { MenuCommand } from '../bridge.ts';

export interface MenuActions {
  send(command: MenuCommand): void;
  openLog(): void;
}

/** Items with a role get a label too, since Electron's own are in English. */
export function menuTemplate(language: Language, platform: NodeJS.Platform, actions: MenuActions): Item[] {
  const label = (en: string, pt: string): string => ({ en, pt })[language];
  const role = (name: Item['role'], en: string, pt: string): Item => ({ role: name, label: label(en, pt) });
  const command = (id: MenuCommand, en: string, pt: string, accelerator?: string): Item => ({
    id,
    label: label(en, pt),
    accelerator,
    click: () => actions.send(id),
  });
  const line: Item = { type: 'separator' };
  const onMac = (...items: Item[]): Item[] => (platform === 'darwin' ? items : []);
  const offMac = (...items: Item[]): Item[] => (platform === 'darwin' ? [] : items);
  const about = role('about', 'About Offcut', 'Sobre o Offcut');

  return [
    ...onMac({
      label: 'Offcut',
      submenu: [
        about,
        line,
        { ...command('go:settings', 'Settings…', 'Ajustes…', 'Cmd+,'), id: undefined },
        line,
        role('services', 'Services', 'Serviços'),
        line,
        role('hide', 'Hide Offcut', 'Ocultar Offcut'),
        role('hideOthers', 'Hide others', 'Ocultar outros'),
        role('unhide', 'Show all', 'Mostrar tudo'),
        line,
        role('quit', 'Quit Offcut', 'Encerrar Offcut'),
      ],
    }),
    {
      label: label('&File', '&Arquivo'),
      submenu: [
        command('new-order', 'New order', 'Novo pedido', 'CmdOrCtrl+N'),
        command('import', 'Import…', 'Importar…', 'CmdOrCtrl+I'),
        command('print', 'Print…', 'Imprimir…', 'CmdOrCtrl+P'),
        line,
        command('open-shop', 'Open another shop file…', 'Abrir outro arquivo de oficina…', 'CmdOrCtrl+O'),
        command('back-up', 'Back up now', 'Fazer cópia de segurança'),
        command('restore', 'Restore…', 'Restaurar…'),
        line,
        ...onMac(role('close', 'Close window', 'Fechar janela')),
        ...offMac({ ...role('quit', 'Quit', 'Sair'), accelerator: 'Ctrl+Q' }),
      ],
    },
    {
      label: label('&Edit', '&Editar'),
      submenu: [
        command('undo', 'Undo', 'Desfazer', 'CmdOrCtrl+Z'),
        command('redo', 'Redo', 'Refazer', platform === 'win32' ? 'Ctrl+Y' : 'Shift+CmdOrCtrl+Z'),
        line,
        role('cut', 'Cut', 'Recortar'),
        role('copy', 'Copy', 'Copiar'),
        role('paste', 'Paste', 'Colar'),
        role('selectAll', 'Select all', 'Selecionar tudo'),
        line,
        command('find', 'Find', 'Localizar', 'CmdOrCtrl+F'),
      ],
    },
    {
      label: label('&View', 'E&xibir'),
      submenu: [
        command('go:orders', 'Orders', 'Pedidos', 'CmdOrCtrl+1'),
        command('go:plans', 'Plans', 'Planos', 'CmdOrCtrl+2'),
        command('go:stacks', 'Stacks', 'Pilhas', 'CmdOrCtrl+3'),
        command('go:rack', 'Rack', 'Estante', 'CmdOrCtrl+4'),
        command('go:periods', 'Periods', 'Períodos', 'CmdOrCtrl+5'),
        command('go:settings', 'Settings', 'Configurações', 'CmdOrCtrl+6'),
        line,
        { ...role('zoomIn', 'Zoom in', 'Aumentar zoom'), accelerator: 'CmdOrCtrl+=' },
        role('zoomOut', 'Zoom out', 'Diminuir zoom'),
        role('resetZoom', 'Actual size', 'Tamanho real'),
        line,
        role('togglefullscreen', 'Full screen', 'Tela cheia'),
      ],
    },
    ...onMac({
      ...role('window', 'Window', 'Janela'),
      submenu: [role('minimize', 'Minimise', 'Minimizar'), role('zoom', 'Zoom', 'Zoom')],
    }),
    {
      ...role('help', '&Help', 'Aj&uda'),
      submenu: [
        command('quick-start', 'Quick start', 'Primeiros passos', 'F1'),
        { id: 'open-log', label: label('Open the log', 'Abrir o registro de erros'), click: actions.openLog },
        ...offMac(line, about),
      ],
    },
  ];
}

/** The menu of a right click in a text field. */
export function textMenuTemplate(language: Language): Item[] {
  const labels = { en: ['Cut', 'Copy', 'Paste'], pt: ['Recortar', 'Copiar', 'Colar'] }[language];
  return (['cut', 'copy', 'paste'] as const).map((role, at) => ({ role, label: labels[at] }));
}
