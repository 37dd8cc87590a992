import type { Column } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { counted, words } from '../app/words.ts';

export const stateNames = { open: phrase('Open', 'Abertos'), done: phrase('Done', 'Concluídos') };

export const messages = {
  orders: phrase('Orders', 'Pedidos'),
  order: (reference: string): Phrase => phrase(`Order ${reference}`, `Pedido ${reference}`),
  show: phrase('Orders to show', 'Pedidos a mostrar'),
  search: phrase('Search orders', 'Buscar pedidos'),
  newOrder: phrase('New order', 'Novo pedido'),
  enterOrder: phrase('Enter an order', 'Lançar um pedido'),
  planAll: phrase('Plan open orders', 'Planejar pedidos abertos'),
  planThis: phrase('Plan this order', 'Planejar este'),
  duplicate: phrase('Duplicate', 'Duplicar'),
  deleted: (reference: string): Phrase =>
    phrase(`Order ${reference} deleted`, `Pedido ${reference} excluído`),
  none: {
    open: phrase('No open orders', 'Nenhum pedido aberto'),
    done: phrase(
      'An order comes here once all of it is cut.',
      'Um pedido vem para cá depois de todo cortado.',
    ),
  },
  emptyTitle: phrase('Nothing is waiting to be cut', 'Nada à espera de corte'),
  emptyText: phrase(
    'Enter an order and type or paste its parts, or drop a parts list on this window.',
    'Lance um pedido e digite ou cole as peças, ou solte uma lista de peças nesta janela.',
  ),

  reference: phrase('Order', 'Pedido'),
  customer: phrase('Customer', 'Cliente'),
  due: phrase('Due', 'Entrega'),
  sizesIn: phrase('Sizes in', 'Medidas em'),
  note: phrase('Note', 'Observação'),
  unitChanged: (unit: Phrase): Phrase =>
    phrase(
      `Sizes typed without a unit now count as ${unit.en.toLowerCase()}`,
      `Medidas digitadas sem unidade agora valem como ${unit.pt.toLowerCase()}`,
    ),
  late: (day: string): Phrase => phrase(`Late, ${day}`, `Atrasado, ${day}`),
  errors: phrase('Errors', 'Erros'),

  lines: phrase('Order lines', 'Linhas do pedido'),
  start: phrase(
    'Choose a material and type the first part, or copy rows from a spreadsheet and paste them here.',
    'Escolha um material e digite a primeira peça, ou copie linhas de uma planilha e cole aqui.',
  ),
  choose: phrase('Type to choose…', 'Digite para escolher…'),
  bandGroup: phrase('Band', 'Borda'),
  status: phrase('Status', 'Situação'),
  undoEdit: phrase('Undo edit', 'Desfazer edição'),
  redoEdit: phrase('Redo edit', 'Refazer edição'),
  insertLine: phrase('Insert a line', 'Inserir uma linha'),
  deleteLines: phrase('Delete the selected lines', 'Excluir as linhas selecionadas'),
  toMend: (count: number): Phrase =>
    counted(count, 'line to mend|lines to mend', 'linha a corrigir|linhas a corrigir'),
  noMaterials: phrase('The shop has no material yet.', 'A oficina ainda não tem nenhum material.'),
  unknownMaterial: (name: string): Phrase =>
    phrase(`The shop has no material “${name}”.`, `A oficina não tem o material “${name}”.`),
  addIt: phrase('Add material…', 'Adicionar material…'),
  yes: phrase('yes', 'sim'),
  no: phrase('no', 'não'),
  noForGrain: phrase('no: grain', 'não: veio'),
  noClass: phrase('not rolled', 'sem laminar'),
  cut: phrase('Cut', 'Cortada'),
  cutOf: (done: number, all: number): Phrase => phrase(`${done} of ${all} cut`, `${done} de ${all} cortadas`),
  spoil: phrase('Spoiled parts…', 'Peças refugadas…'),
  spoilTitle: phrase('Record spoiled parts', 'Registrar peças refugadas'),
  spoilText: phrase(
    'They count as waste, and the next plan cuts them again.',
    'Elas contam como perda, e o próximo plano as corta de novo.',
  ),
  spoiled: (count: number): Phrase =>
    counted(count, 'part is needed again|parts are needed again', 'peça a refazer|peças a refazer'),
  released: phrase('Released', 'Liberado'),
  cutSize: phrase(
    'The size to cut, which allows for the bands',
    'A medida de corte, já descontadas as fitas de borda',
  ),
  cutAt: (size: string): Phrase => phrase(`cut ${size}`, `corte ${size}`),
  strips: (count: number): Phrase => counted(count, 'strip|strips', 'fita|fitas'),
  lineCount: (count: number): Phrase => counted(count, 'line|lines', 'linha|linhas'),
  parts: (count: number): Phrase => counted(count, 'part|parts', 'peça|peças'),
  band: (amount: string, band: string): Phrase =>
    phrase(`${amount} of band (${band})`, `${amount} de fita de borda (${band})`),
  saving: phrase('Saving…', 'Salvando…'),
  saved: phrase('Saved', 'Salvo'),
};

export const columnNames: Record<Column, Phrase> = {
  material: words.material,
  name: phrase('Part', 'Peça'),
  length: phrase('Length', 'Compr.'),
  width: words.width,
  quantity: phrase('Qty', 'Qtd.'),
  weight: phrase('Weight, kg', 'Peso, kg'),
  class: phrase('Class', 'Classe'),
  rotate: phrase('May turn', 'Gira'),
  bandL1: phrase('L1', 'C1'),
  bandL2: phrase('L2', 'C2'),
  bandW1: phrase('W1', 'L1'),
  bandW2: phrase('W2', 'L2'),
  value: phrase('Value', 'Valor'),
};

const ALSO_CALLED: Partial<Record<Column, Phrase>> = words;

/** The headings by which a pasted list is read on the spot. Bands have none: L1 is another edge in each language. */
export const HEADINGS = Object.fromEntries(
  (Object.keys(columnNames) as Column[]).map((column) => [
    column,
    column.startsWith('band')
      ? []
      : Object.values(columnNames[column]).concat(Object.values(ALSO_CALLED[column] ?? {})),
  ]),
) as Record<Column, string[]>;

const SIZE_HINT = phrase(
  `In the order’s unit, or with its own: 1450, 1.45 m, 4' 9 1/2". A banded part takes its finished size.`,
  `Na unidade do pedido, ou com a sua: 1450, 1,45 m, 4' 9 1/2". Peça com fita de borda leva a medida final.`,
);
const bandHint = (en: string, pt: string): Phrase =>
  phrase(
    `Edge band along the ${en}: x for the material’s usual band, or its thickness.`,
    `Fita de borda ao longo ${pt}: x para a fita habitual do material, ou a espessura dela.`,
  );

export const columnHints: Record<Column, Phrase> = {
  material: phrase(
    'Type a few letters to choose. A new line takes the material of the line above.',
    'Digite algumas letras para escolher. Uma linha nova repete o material da linha de cima.',
  ),
  name: phrase('The name on the drawing and the label.', 'O nome que sai no desenho e na etiqueta.'),
  length: SIZE_HINT,
  width: SIZE_HINT,
  quantity: phrase('How many to cut.', 'Quantas cortar.'),
  weight: phrase(
    'Order strips by weight instead of by count; whole strips are cut, so it is rounded up.',
    'Peça fitas por peso em vez de quantidade; cortam-se fitas inteiras, por isso arredonda-se para cima.',
  ),
  class: phrase(
    'The thickness that it is rolled to. Without one it is slit straight from the master coil.',
    'A espessura em que é laminada. Sem classe, sai direto da bobina-mestre.',
  ),
  rotate: phrase(
    'With “no”, the part’s length runs along the grain.',
    'Com “não”, o comprimento da peça acompanha o veio.',
  ),
  bandL1: bandHint('length, first edge', 'do comprimento, primeiro lado'),
  bandL2: bandHint('length, second edge', 'do comprimento, segundo lado'),
  bandW1: bandHint('width, first edge', 'da largura, primeiro lado'),
  bandW2: bandHint('width, second edge', 'da largura, segundo lado'),
  value: phrase(
    'What one part is worth; its size if left empty.',
    'Quanto vale uma peça; a sua medida, se ficar vazio.',
  ),
};
