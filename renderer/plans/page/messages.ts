import { phrase, type Phrase } from '../../../solver/model/phrase.ts';

export const messages = {
  searching: phrase('Looking for a better plan…', 'Procurando um plano melhor…'),
  waiting: phrase('Planning…', 'Planejando…'),
  noPlan: phrase('This material has no plan', 'Este material ficou sem plano'),
  edited: phrase('Changed by hand', 'Alterado à mão'),
  byMethod: (name: string): Phrase => phrase(`Method ${name}`, `Método ${name}`),

  stock: phrase('Stock', 'Estoque'),
  ofThemLeftovers: (count: number): Phrase => phrase(`${count} from the rack`, `${count} da estante`),
  cost: phrase('Cost', 'Custo'),
  netOfLeftovers: phrase('less leftovers made', 'menos os retalhos gerados'),
  value: phrase('Value', 'Valor'),
  yield: phrase('Yield', 'Aproveitamento'),
  waste: phrase('Waste', 'Perda'),
  leftovers: phrase('Leftovers', 'Retalhos'),
  patterns: phrase('Patterns', 'Padrões'),
  cuts: phrase('Cuts', 'Cortes'),
  stacksOpen: (count: number): Phrase =>
    count === 1
      ? phrase('1 stack open', '1 pilha aberta')
      : phrase(`${count} stacks open`, `${count} pilhas abertas`),

  unplanned: (parts: number): Phrase =>
    parts === 1
      ? phrase('1 part is not planned', '1 peça ficou fora do plano')
      : phrase(`${parts} parts are not planned`, `${parts} peças ficaram fora do plano`),
  unplannedElsewhere: (material: string): Phrase =>
    phrase(`${material} has parts that are not planned.`, `${material} tem peças fora do plano.`),
  show: phrase('Show', 'Mostrar'),
  notSetUp: (material: string): Phrase =>
    phrase(
      `Offcut does not yet know the size that ${material} is bought in.`,
      `O Offcut ainda não sabe em que medida ${material} é comprado.`,
    ),
  setUp: phrase('Set it up', 'Configurar'),
  noMachine: (material: string): Phrase =>
    phrase(
      `${material} has no machine, so its plans allow for no kerf and no trim.`,
      `${material} não tem máquina, então os planos não contam espessura de corte nem refilo.`,
    ),
  chooseMachine: phrase('Choose one', 'Escolher uma'),
  invalidLines: (lines: number): Phrase =>
    lines === 1
      ? phrase('1 order line has an error and was left out.', '1 linha de pedido tem erro e ficou de fora.')
      : phrase(
          `${lines} order lines have errors and were left out.`,
          `${lines} linhas de pedido têm erro e ficaram de fora.`,
        ),
  pinned: (count: number): Phrase =>
    count === 1
      ? phrase('1 pattern is pinned.', '1 padrão está fixado.')
      : phrase(`${count} patterns are pinned.`, `${count} padrões estão fixados.`),
  replanRest: phrase('Re-plan the rest', 'Replanejar o resto'),
  nothingDue: phrase(
    'None of this is due in the open period. To cut it now, plan it without looking ahead.',
    'Nada disto vence no período aberto. Para cortar agora, planeje sem olhar adiante.',
  ),
  lookAhead: phrase(
    'Only the first period is released and cut. Plan again when the next begins, or when orders change.',
    'Só o primeiro período é liberado e cortado. Planeje de novo quando o próximo começar ou os pedidos mudarem.',
  ),

  summary: phrase('Stock, leftovers and parts', 'Estoque, retalhos e peças'),
  fetch: phrase('Fetch', 'Separar'),
  stockCut: phrase('Stock cut', 'Estoque cortado'),
  toBuy: (count: number): Phrase => phrase(`buy ${count}`, `comprar ${count}`),
  ruleOut: (id: string): Phrase => phrase(`Rule out ${id}`, `Não usar ${id}`),
  ruledOut: phrase('Ruled out', 'Fora de uso'),
  allow: (id: string): Phrase => phrase(`Allow ${id} again`, `Voltar a usar ${id}`),
  omitted: (count: number): Phrase =>
    phrase(
      `${count} more leftovers on the rack were not considered.`,
      `Outros ${count} retalhos da estante não foram considerados.`,
    ),
  toRack: phrase('To the rack', 'Para a estante'),
  scrap: (size: string): Phrase => phrase(`Do not keep ${size}`, `Não guardar ${size}`),
  band: phrase('Edge band', 'Fita de borda'),
  parts: phrase('Parts', 'Peças'),
  showAll: (count: number): Phrase => phrase(`Show more (${count})`, `Mostrar mais (${count})`),

  bookTitle: (id: number): Phrase => phrase(`Book plan ${id} as cut`, `Dar baixa no plano ${id}`),
  bookText: phrase(
    'The stock is lowered, the leftovers go on the rack with their ids, and the order lines are marked done. You can undo this.',
    'O estoque é baixado, os retalhos vão para a estante com seus códigos e as linhas dos pedidos ficam concluídas. É possível desfazer.',
  ),
  booked: (id: number, leftovers: number): Phrase =>
    phrase(
      `Plan ${id} is booked. New leftovers: ${leftovers}`,
      `Baixa dada no plano ${id}. Novos retalhos: ${leftovers}`,
    ),

  moveTitle: (pattern: number): Phrase =>
    phrase(`Move a part of pattern ${pattern}`, `Mover uma peça do padrão ${pattern}`),
  part: phrase('Part', 'Peça'),
  moveHint: phrase(
    'One piece moves. It fits in these places:',
    'Uma peça é movida. Ela cabe nestes lugares:',
  ),
  nowhere: phrase('It fits nowhere else', 'Ela não cabe em outro lugar'),
  moveHere: phrase('Move here', 'Mover para cá'),
  moveTo: (place: string): Phrase => phrase(`Move here: ${place}`, `Mover para cá: ${place}`),
  uncut: phrase('Not yet in the plan', 'Ainda fora do plano'),
};
