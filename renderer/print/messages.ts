import type { PlanState } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

export const messages = {
  title: phrase('Print', 'Imprimir'),
  what: phrase('What to print', 'O que imprimir'),
  documents: {
    sheet: phrase('Cut sheet', 'Folha de corte'),
    part: phrase('Part labels', 'Etiquetas de peças'),
    leftover: phrase('Leftover labels', 'Etiquetas de retalhos'),
  },
  plan: (number: number): Phrase => phrase(`Plan ${number}`, `Plano ${number}`),
  material: phrase('Material', 'Material'),
  allMaterials: phrase('All materials', 'Todos os materiais'),
  paper: phrase('Paper', 'Papel'),
  papers: { A4: phrase('A4', 'A4'), Letter: phrase('Letter', 'Carta') },
  stock: phrase('Labels', 'Etiquetas'),
  roll: phrase('Roll', 'Rolo'),
  symbology: phrase('Barcode', 'Código de barras'),
  qr: phrase('QR code', 'QR code'),
  start: phrase('Start at position', 'Começar na posição'),
  startHint: phrase(
    'For a part-used sheet, counted along the rows.',
    'Para folha já usada, contando pelas linhas.',
  ),
  first: phrase('From label', 'Da etiqueta'),
  last: phrase('To label', 'Até a etiqueta'),
  mostLabels: (most: number): Phrase =>
    phrase(
      `At most ${most} labels are printed at a time.`,
      `São impressas no máximo ${most} etiquetas por vez.`,
    ),
  trueSize: phrase('Print at 100%, without “fit to page”.', 'Imprima em 100%, sem “ajustar à página”.'),
  noIds: phrase(
    'Leftovers get their ids, and so their barcodes, when the plan is released.',
    'Os retalhos recebem seus códigos, e portanto os códigos de barras, quando o plano é liberado.',
  ),
  nothing: phrase('There is nothing to print.', 'Não há nada para imprimir.'),
  preview: phrase('Preview', 'Visualização'),
  pages: (count: number): Phrase =>
    count === 1 ? phrase('1 page', '1 página') : phrase(`${count} pages`, `${count} páginas`),
  close: phrase('Close', 'Fechar'),
  savePdf: phrase('Save as PDF', 'Salvar como PDF'),
  lot: phrase('Lot', 'Lote'),
  stale: phrase(
    'OUT OF DATE: stock or orders have changed',
    'DESATUALIZADO: o estoque ou os pedidos mudaram',
  ),
  noPlan: (material: string): Phrase => phrase(`NO PLAN for ${material}`, `SEM PLANO para ${material}`),
  invalidLines: (count: number): Phrase =>
    phrase(
      `NOT PLANNED: order lines with errors (${count})`,
      `FORA DO PLANO: linhas de pedido com erro (${count})`,
    ),
  orders: phrase('Orders', 'Pedidos'),
};

export const STATES: Record<PlanState, Phrase> = {
  planning: phrase('Still being planned', 'Ainda em planejamento'),
  draft: phrase('Draft', 'Rascunho'),
  released: phrase('Released', 'Liberado'),
  done: phrase('Done', 'Concluído'),
};
