import type { Kind } from '../../solver/model/job.ts';
import { phrase, type Language, type Phrase } from '../../solver/model/phrase.ts';

/** Each in its own words, so that it can be found from the other. */
export const LANGUAGE_CHOICES: { value: Language; label: string }[] = [
  { value: 'en', label: 'English' },
  { value: 'pt', label: 'Português' },
];

export const tabNames = {
  materials: phrase('Materials', 'Materiais'),
  machines: phrase('Machines', 'Máquinas'),
  general: phrase('General', 'Geral'),
  data: phrase('Data', 'Dados'),
};

export const themes = {
  system: phrase('As the computer', 'Como o computador'),
  light: phrase('Light', 'Claro'),
  dark: phrase('Dark', 'Escuro'),
};

export const periodLengths = {
  day: phrase('Days', 'Dias'),
  week: phrase('Weeks', 'Semanas'),
  month: phrase('Months', 'Meses'),
};

export const machineNames: Record<Kind, Phrase> = {
  bar: phrase('Saw', 'Serra'),
  panel: phrase('Panel saw', 'Seccionadora'),
  coil: phrase('Slitter', 'Cortadeira'),
};

export const nameExamples: Record<Kind, Phrase> = {
  bar: phrase('Tube 40×40×2', 'Tubo 40×40×2'),
  panel: phrase('White MDF 18', 'MDF branco 18'),
  coil: phrase('Steel 1008', 'Aço 1008'),
};

export const messages = {
  settings: phrase('Settings', 'Ajustes'),
  search: phrase('Search', 'Buscar'),
  savedAsYouGo: phrase('Changes are saved as you make them.', 'As alterações são salvas na hora.'),
  notSaved: phrase('Not saved.', 'Não foi salvo.'),
  deleteIt: (name: string): Phrase => phrase(`Delete ${name}?`, `Excluir ${name}?`),
  cannotUndo: phrase('This cannot be undone.', 'Isto não pode ser desfeito.'),

  noMaterials: phrase('No materials yet', 'Ainda não há materiais'),
  noMaterialsText: phrase(
    'A material is one thing that you cut, such as a tube section or a board. Add it with the size that you buy.',
    'Um material é algo que você corta, como um perfil de tubo ou uma chapa. Adicione-o com a medida que você compra.',
  ),
  kind: phrase('Kind', 'Tipo'),
  setUp: (material: string): Phrase => phrase(`Set up ${material}`, `Configurar ${material}`),
  boughtAs: phrase('One new piece', 'Uma unidade nova'),
  cutting: phrase('Cutting', 'Corte'),
  optional: phrase('optional', 'opcional'),
  trimHint: phrase('Lost at each edge of new stock.', 'Perdido em cada borda do estoque novo.'),
  keepNone: phrase('keep none', 'não guardar'),
  stockSizes: phrase('Stock sizes', 'Medidas de estoque'),
  machine: phrase('Machine', 'Máquina'),
  noMachine: phrase('None: no kerf or trim', 'Nenhuma: sem perda de corte'),

  addMachine: phrase('Add a machine', 'Adicionar máquina'),
  noMachines: phrase('No machines yet', 'Ainda não há máquinas'),
  noMachinesText: phrase(
    'A machine tells plans how much each cut takes away, and how many stacks fit beside it.',
    'A máquina informa aos planos quanto cada corte consome e quantas pilhas cabem ao lado dela.',
  ),
  cuts: (materials: string): Phrase => phrase(`Cuts ${materials}.`, `Corta ${materials}.`),
  cutsNothing: phrase(
    'It cuts nothing yet: choose it under Materials.',
    'Ainda não corta nada: escolha-a em Materiais.',
  ),

  shop: phrase('Shop', 'Oficina'),
  shopName: phrase('Shop name', 'Nome da oficina'),
  shopNameHint: phrase('Printed on every page.', 'Sai impresso em todas as páginas.'),
  currency: phrase('Currency', 'Moeda'),
  noCurrency: phrase('No sign', 'Sem símbolo'),
  paper: phrase('Paper', 'Papel'),
  letter: phrase('Letter', 'Carta'),
  units: phrase('Units', 'Unidades'),
  unitsText: phrase(
    `Any size can be typed with a unit of its own: 1450, 1.45 m or 4' 9 1/2".`,
    `Qualquer medida pode ser digitada com a própria unidade: 1450, 1,45 m ou 4' 9 1/2".`,
  ),
  defaultUnit: phrase('New orders and materials', 'Novos pedidos e materiais'),
  feet: phrase('Show inches as feet and inches', 'Mostrar polegadas como pés e polegadas'),
  planning: phrase('Planning', 'Planejamento'),
  periodLength: phrase('Periods are', 'Os períodos são'),
  periodLengthHint: phrase(
    'Due dates place orders in them.',
    'A data de entrega define o período do pedido.',
  ),
  seconds: phrase('Longest search', 'Busca mais longa'),
  secondsHint: phrase(
    'For each material. It ends sooner once no plan can be better.',
    'Por material. Termina antes quando nenhum plano pode ser melhor.',
  ),
  look: phrase('Language and look', 'Idioma e aparência'),
  theme: phrase('Theme', 'Tema'),
};
