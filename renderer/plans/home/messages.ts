import { phrase, type Phrase } from '../../../solver/model/phrase.ts';

export const messages = {
  newPlan: phrase('New plan', 'Novo plano'),
  plan: phrase('Plan', 'Planejar'),
  all: phrase('All open orders', 'Todos os pedidos em aberto'),
  chosen: (orders: number, all: number): Phrase =>
    phrase(`${orders} of ${all} chosen`, `${orders} de ${all} escolhidos`),
  toPlan: (parts: string): Phrase => phrase(`${parts} to plan`, `${parts} a planejar`),
  withErrors: (lines: number): Phrase => phrase(`${lines} with errors`, `${lines} com erro`),
  noOrders: phrase('Nothing to plan', 'Nada a planejar'),
  noOrdersText: phrase(
    'Every part is cut or released. Enter or import an order first.',
    'Todas as peças estão cortadas ou liberadas. Digite ou importe um pedido.',
  ),
  toOrders: phrase('Go to Orders', 'Ir para Pedidos'),
  stackBy: phrase('One stack for each', 'Uma pilha para cada'),
  asMaterial: phrase('As the material says', 'Conforme o material'),
  part: phrase('Part', 'Peça'),
  order: phrase('Order', 'Pedido'),
  limit: phrase('Most open stacks', 'Máx. de pilhas abertas'),
  asMachine: phrase('As the machine', 'Da máquina'),
  seconds: phrase('Time limit', 'Tempo limite'),
  lookAhead: phrase('Look ahead', 'Olhar adiante'),
  lookAheadHint: phrase(
    'Cuts each order in the period it is due, and makes now the leftovers that later ones need.',
    'Corta cada pedido no período da entrega e gera agora os retalhos de que os seguintes precisam.',
  ),
  show: phrase('Plans to show', 'Planos a mostrar'),
  everyPlan: phrase('All', 'Todos'),
  inHand: phrase('In hand', 'Em andamento'),
  done: phrase('Done', 'Concluídos'),
  noPlans: phrase('No plans here yet', 'Ainda não há planos aqui'),
  noPlansText: phrase('Choose orders and press Plan.', 'Escolha os pedidos e clique em Planejar.'),
  older: phrase('Show older plans', 'Mostrar planos mais antigos'),
  unplanned: (parts: number): Phrase => phrase(`${parts} unplanned`, `${parts} fora do plano`),
};
