import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { ScreenName } from '../app/route.ts';

export const screenNames: Record<ScreenName, Phrase> = {
  orders: phrase('Orders', 'Pedidos'),
  plans: phrase('Plans', 'Planos'),
  stacks: phrase('Stacks', 'Pilhas'),
  rack: phrase('Rack', 'Estante'),
  periods: phrase('Periods', 'Períodos'),
  settings: phrase('Settings', 'Ajustes'),
};

export const messages = {
  screens: phrase('Screens', 'Telas'),
  help: phrase('Help', 'Ajuda'),
  undo: phrase('Undo', 'Desfazer'),
  quickStart: phrase('Quick start', 'Início rápido'),
  screenFailed: phrase('This screen could not be shown', 'Não foi possível mostrar esta tela'),
  welcome: phrase('Welcome to Offcut', 'Boas-vindas ao Offcut'),
  promise: phrase(
    'Cutting plans for bars, panels and coils, with a rack that remembers every leftover.',
    'Planos de corte para barras, chapas e bobinas, com uma estante que se lembra de cada retalho.',
  ),
  example: phrase('Try the example shop', 'Experimentar a oficina de exemplo'),
  exampleText: phrase(
    'Materials, stock and orders are ready. Press Plan and see a cutting plan.',
    'Materiais, estoque e pedidos já prontos. Clique em Planejar e veja um plano de corte.',
  ),
  own: phrase('Set up my own shop', 'Configurar a minha oficina'),
  ownText: phrase(
    'Name a material and the size that you buy it in. The rest can wait.',
    'Informe um material e a medida em que você o compra. O resto pode esperar.',
  ),
  openShop: phrase('Open a shop file…', 'Abrir um arquivo de oficina…'),
  importList: phrase('Import a parts list…', 'Importar uma lista de peças…'),
  readOnly: phrase(
    'This shop file is read-only: nothing can be saved.',
    'Este arquivo de oficina é somente leitura: nada pode ser salvo.',
  ),
  offline: phrase('Everything stays on this computer.', 'Tudo fica neste computador.'),
  cannotOpen: phrase('The shop file cannot be opened', 'Não é possível abrir o arquivo da oficina'),
  untouched: phrase(
    'The file has been left as it is. Restore a backup, or open another shop file.',
    'O arquivo foi deixado como está. Restaure uma cópia de segurança ou abra outro arquivo de oficina.',
  ),
};

export const STEPS: [title: Phrase, text: Phrase][] = [
  [
    phrase('Material', 'Material'),
    phrase(
      'In Settings, name what you cut and the sizes that you buy.',
      'Em Ajustes, informe o que você corta e as medidas que compra.',
    ),
  ],
  [
    phrase('Order', 'Pedido'),
    phrase('Type the parts, paste them or import a list.', 'Digite as peças, cole-as ou importe uma lista.'),
  ],
  [
    phrase('Plan', 'Plano'),
    phrase('Press Plan, then print the cut sheet.', 'Clique em Planejar e imprima a folha de corte.'),
  ],
  [
    phrase('Book', 'Baixa'),
    phrase(
      'Book the plan as cut. Its leftovers wait on the rack for the next order.',
      'Dê baixa no plano. Os retalhos ficam na estante para o próximo pedido.',
    ),
  ],
];

export const KEYS: { title: Phrase; keys: [key: string, action: Phrase][] }[] = [
  {
    title: phrase('Everywhere', 'Em qualquer tela'),
    keys: [
      ['Ctrl+1 … 6', phrase('Go to a screen', 'Ir para uma tela')],
      ['Ctrl+N', phrase('New order', 'Novo pedido')],
      ['Ctrl+I', phrase('Import', 'Importar')],
      ['Ctrl+F', phrase('Search', 'Buscar')],
      ['Ctrl+P', phrase('Print', 'Imprimir')],
      ['Ctrl+Z', messages.undo],
      ['Ctrl+Y', phrase('Redo', 'Refazer')],
      ['Ctrl+O', phrase('Open another shop file', 'Abrir outro arquivo de oficina')],
      ['F1', messages.help],
    ],
  },
  {
    title: phrase('In an order’s lines', 'Nas linhas de um pedido'),
    keys: [
      ['Tab, Enter', phrase('Next cell, next line', 'Próxima célula, próxima linha')],
      ['F2', phrase('Edit the cell', 'Editar a célula')],
      ['Alt+↓', phrase('Show the choices', 'Mostrar as opções')],
      ['Shift+↑↓←→', phrase('Select cells', 'Selecionar células')],
      ['Ctrl+C, Ctrl+V', phrase('Copy, paste', 'Copiar, colar')],
      ['Ctrl+D', phrase('Fill down', 'Preencher para baixo')],
      ['Ctrl+Enter', phrase('Insert a line', 'Inserir uma linha')],
      ['Ctrl+Delete', phrase('Delete the lines', 'Excluir as linhas')],
      ['Esc, Tab', phrase('Leave the grid', 'Sair da grade')],
    ],
  },
];
