import type { Cause, Movement } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { counted } from '../app/words.ts';

export const tabNames = {
  leftovers: phrase('Leftovers', 'Retalhos'),
  stock: phrase('New stock', 'Estoque novo'),
  deliveries: phrase('Deliveries', 'Entregas'),
  history: phrase('History', 'Histórico'),
};

const causes: Record<Cause, Phrase> = {
  received: phrase('Received', 'Recebido'),
  cut: phrase('Cut', 'Cortado'),
  leftOver: phrase('Left over', 'Sobrou'),
  scrapped: phrase('Scrapped', 'Sucateado'),
  counted: phrase('Counted', 'Contado'),
  spoiled: phrase('Part spoiled', 'Peça refugada'),
};

export const messages = {
  rack: phrase('Rack', 'Estante'),
  noMaterials: phrase('The rack is waiting for a material', 'A estante precisa de um material'),
  noMaterialsText: phrase(
    'Add what you cut, or import a stock list.',
    'Adicione o que você corta, ou importe uma lista de estoque.',
  ),
  search: phrase('Scan or type an id, place or lot', 'Código, local ou lote'),
  fits: phrase('What fits', 'Onde cabe'),
  fitsExample: phrase('What fits 840 × 300?', 'Onde cabe 840 × 300?'),
  fitsWrong: phrase('Type one size, or two as in 840 × 300', 'Digite uma medida, ou duas como em 840 × 300'),
  when: phrase('As it stood', 'Como estava'),
  now: phrase('As it is now', 'Como está agora'),
  endOf: (day: string): Phrase => phrase(`At the end of ${day}`, `No fim de ${day}`),
  unknownId: (id: string): Phrase =>
    phrase(`No leftover has the id ${id}`, `Nenhum retalho tem o código ${id}`),
  worth: phrase('Worth', 'Valor'),
  worthAll: (money: string): Phrase => phrase(`worth ${money}`, `valendo ${money}`),
  id: phrase('Id', 'Código'),
  drawing: phrase('To scale', 'Em escala'),
  place: phrase('Place', 'Local'),
  lot: phrase('Lot or heat', 'Lote/corrida'),
  age: phrase('Age', 'Idade'),
  days: (count: number): Phrase =>
    count === 0 ? phrase('today', 'hoje') : counted(count, 'day|days', 'dia|dias'),
  tick: phrase('Select', 'Selecionar'),
  tickAll: phrase('Select all', 'Selecionar todos'),
  untick: phrase('Clear', 'Limpar'),
  ticked: (count: number): Phrase => counted(count, 'selected|selected', 'selecionado|selecionados'),
  reservedFor: (plan: number): Phrase =>
    phrase(`Reserved for plan ${plan}`, `Reservado para o plano ${plan}`),
  gone: phrase('No longer on the rack', 'Não está mais na estante'),

  emptyTitle: phrase('No leftovers on the rack', 'Nenhum retalho na estante'),
  emptyText: phrase(
    'Book a plan as cut and its leftovers come here, ready for the next order. Add those that you have already.',
    'Dê baixa em um plano e os retalhos dele vêm para cá, prontos para o próximo pedido. Adicione os que você já tem.',
  ),
  noMatchText: phrase(
    'Try another size, or look at the whole rack.',
    'Tente outra medida, ou veja a estante inteira.',
  ),
  showAll: phrase('Show the whole rack', 'Mostrar a estante inteira'),
  unused: (count: number): Phrase =>
    counted(
      count,
      'leftover has lain unused for long, and is proposed for scrap.|leftovers have lain unused for long, and are proposed for scrap.',
      'retalho está parado há muito tempo e é sugerido para sucata.|retalhos estão parados há muito tempo e são sugeridos para sucata.',
    ),
  review: phrase('Review', 'Revisar'),

  addLeftover: phrase('Add a leftover', 'Adicionar retalho'),
  added: (ids: string): Phrase => phrase(`${ids} put on the rack`, `${ids} na estante`),
  edit: phrase('Edit', 'Editar'),
  editTitle: (id: string): Phrase => phrase(`Edit ${id}`, `Editar ${id}`),
  resized: (id: string, size: string): Phrase => phrase(`${id} is now ${size}`, `${id} agora mede ${size}`),
  labels: phrase('Print labels', 'Imprimir etiquetas'),
  label: phrase('Print its label', 'Imprimir a etiqueta'),
  scrap: phrase('Scrap', 'Sucatear'),
  scrapped: (count: number): Phrase =>
    counted(count, 'leftover scrapped|leftovers scrapped', 'retalho sucateado|retalhos sucateados'),
  missing: phrase('Report missing', 'Dar como sumido'),
  wentMissing: (count: number): Phrase =>
    counted(
      count,
      'leftover reported missing|leftovers reported missing',
      'retalho dado como sumido|retalhos dados como sumidos',
    ),

  family: phrase('Where it came from', 'De onde veio'),
  byHand: phrase('Put on the rack by hand', 'Posto na estante manualmente'),
  newStock: phrase('New stock', 'Estoque novo'),
  what: phrase('What happened', 'O que aconteceu'),
  at: phrase('When', 'Quando'),
  piece: phrase('Piece', 'Item'),
  plan: phrase('Plan', 'Plano'),
  reverse: phrase('Reverse', 'Estornar'),
  reverseTitle: phrase('Reverse this?', 'Estornar isto?'),
  reverseText: phrase(
    'All that was booked together with this line is taken back by counter-movements. Both stay in the history.',
    'Tudo o que foi lançado junto com esta linha é desfeito por lançamentos contrários. Ambos ficam no histórico.',
  ),
  noHistory: phrase('Nothing has moved yet', 'Nada foi movimentado ainda'),
  noHistoryText: phrase(
    'Receive a delivery or book a plan. Every piece that comes or goes is listed here.',
    'Receba uma entrega ou dê baixa em um plano. Tudo o que entra ou sai aparece aqui.',
  ),
};

export function causeInWords({ cause, reversal }: Movement): Phrase {
  const { en, pt } = causes[cause];
  return reversal ? phrase(`Reversed: ${en.toLowerCase()}`, `Estorno: ${pt.toLowerCase()}`) : causes[cause];
}
