import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { counted } from '../app/words.ts';

export const figureNames = {
  bought: phrase('Bought', 'Comprado'),
  drawn: phrase('From the rack', 'Da estante'),
  parts: phrase('Parts', 'Peças'),
  leftOver: phrase('Left over', 'Retalhos'),
  waste: phrase('Waste', 'Perda'),
  scrapped: phrase('Scrapped', 'Sucata'),
  counted: phrase('Counts', 'Contagens'),
};

export const messages = {
  periods: phrase('Periods', 'Períodos'),
  openPeriod: phrase('Open period', 'Período aberto'),
  last: (count: number): Phrase => phrase(`Last ${count} periods`, `Últimos ${count} períodos`),
  range: phrase('Periods shown', 'Períodos mostrados'),
  over: (count: number): Phrase => {
    const { en, pt } = counted(count, 'period|periods', 'período|períodos');
    return phrase(`in ${en}`, `em ${pt}`);
  },
  ended: phrase(
    'The open period has ended. Close it, so that new work counts towards the next.',
    'O período aberto já terminou. Feche-o, para que o trabalho novo conte no próximo.',
  ),
  emptyTitle: phrase('No figures yet', 'Ainda não há números'),
  emptyText: phrase(
    'Book a plan as cut, and this screen shows where the material went and what leftovers saved.',
    'Dê baixa em um plano, e esta tela mostra para onde foi o material e quanto os retalhos economizaram.',
  ),
  toOrders: phrase('Go to the orders', 'Ir para os pedidos'),

  saved: phrase('Saved by leftovers', 'Economia com retalhos'),
  savedShort: phrase('Saved', 'Economia'),
  onRack: phrase('On the rack', 'Na estante'),
  now: phrase('now', 'agora'),
  ofCut: phrase('of all that was cut', 'de tudo o que foi cortado'),
  spent: phrase('Stock bought', 'Estoque comprado'),
  wentTo: phrase('What it became', 'No que se tornou'),
  cameFrom: phrase('Bought or reused', 'Comprado ou reaproveitado'),
  rackPieces: phrase('Leftovers on the rack', 'Retalhos na estante'),
  byMaterial: phrase('By material', 'Por material'),
  byPeriod: phrase('By period', 'Por período'),
  nothingMoved: phrase('Nothing moved in this period.', 'Nada foi movimentado neste período.'),

  toBuy: phrase('To buy', 'A comprar'),
  toBuyText: phrase(
    'What open orders need beyond the stock on hand and expected.',
    'O que os pedidos abertos exigem além do estoque existente e previsto.',
  ),
  nothingToBuy: phrase(
    'Nothing: the stock on hand and expected covers the open orders.',
    'Nada: o estoque existente e previsto cobre os pedidos abertos.',
  ),
  neededIn: phrase('Needed in', 'Necessário em'),
  cost: phrase('Cost', 'Custo'),
  estimated: phrase(
    '≈ Reckoned from the size of lines that have no plan yet.',
    '≈ Estimado pelas medidas de linhas ainda sem plano.',
  ),
  ordered: phrase('Mark as ordered…', 'Marcar como comprado…'),

  close: phrase('Close the period', 'Fechar o período'),
  closeTitle: (name: string): Phrase => phrase(`Close ${name}?`, `Fechar ${name}?`),
  closeText: phrase(
    'Its figures are frozen, and it cannot be opened again. These go on into the next period:',
    'Os números dele ficam congelados, e ele não pode ser reaberto. Seguem para o próximo período:',
  ),
  closingEarly: (day: string): Phrase =>
    phrase(`This period runs until ${day}.`, `Este período vai até ${day}.`),
  openOrders: (count: number): Phrase =>
    counted(count, 'open order|open orders', 'pedido aberto|pedidos abertos'),
  releasedPlans: (count: number): Phrase =>
    counted(count, 'released plan|released plans', 'plano liberado|planos liberados'),
  closed: (next: string): Phrase =>
    phrase(`Period closed. ${next} is open.`, `Período fechado. ${next} está aberto.`),
};
