import { phrase, type Phrase } from '../../solver/model/phrase.ts';

export const messages = {
  stacks: phrase('Stacks', 'Pilhas'),
  plan: phrase('Plan', 'Plano'),
  toPlan: phrase('Open the plan', 'Abrir o plano'),
  empty: phrase('No plan to put in order yet', 'Ainda não há plano para ordenar'),
  emptyText: phrase(
    'Make a plan first. This screen then shows which stacks stand beside the saw at each pattern.',
    'Faça um plano primeiro. Esta tela mostra então quais pilhas ficam ao lado da máquina a cada padrão.',
  ),
  toPlans: phrase('Go to Plans', 'Ir para Planos'),
  noPatterns: phrase('This material has no patterns yet', 'Este material ainda não tem padrões'),

  chart: phrase('Open stacks at each pattern', 'Pilhas abertas a cada padrão'),
  pattern: phrase('Cutting order', 'Ordem de corte'),
  place: (number: number): Phrase => phrase(`Place ${number}`, `Vaga ${number}`),
  open: phrase('Open', 'Abertas'),
  openOf: (limit: number): Phrase => phrase(`Open · limit ${limit}`, `Abertas · máx. ${limit}`),
  step: (number: number, open: number, fed: string): Phrase =>
    phrase(
      `Pattern ${number}; stacks open: ${open}; feeds ${fed}`,
      `Padrão ${number}; pilhas abertas: ${open}; alimenta ${fed}`,
    ),
  peak: (count: number): Phrase =>
    count === 1
      ? phrase('1 stack open at a time', '1 pilha aberta por vez')
      : phrase(`At most ${count} stacks open`, `No máximo ${count} pilhas abertas`),
  fewest: phrase('No order needs fewer', 'Nenhuma ordem precisa de menos'),
  overLimit: (limit: number): Phrase =>
    phrase(
      `Over the limit of ${limit}: this order is not saved`,
      `Acima do limite de ${limit}: esta ordem não é salva`,
    ),
  bestOrder: phrase('Restore the best order', 'Restaurar a melhor ordem'),
  stackBy: phrase('One stack for each', 'Uma pilha para cada'),
  part: phrase('By part', 'Por peça'),
  order: phrase('By order', 'Por pedido'),
  howToMove: phrase(
    'A dot marks each pattern that feeds a stack. Drag a pattern, or press Alt+↑ or Alt+↓, to move it.',
    'Um ponto marca cada padrão que alimenta a pilha. Arraste um padrão, ou use Alt+↑ e Alt+↓, para movê-lo.',
  ),
  fixed: phrase(
    'A dot marks each pattern that feeds a stack. The order is fixed once cutting has begun.',
    'Um ponto marca cada padrão que alimenta a pilha. A ordem fica fixa depois que o corte começa.',
  ),

  curve: phrase('What does one more pallet save?', 'Quanto um palete a mais economiza?'),
  curveText: phrase(
    'Plans this material again for each number of pallet places. A click on a point adopts its plan.',
    'Planeja este material de novo para cada número de vagas de palete. Um clique em um ponto adota o plano dele.',
  ),
  workOut: phrase('Work it out', 'Calcular'),
  pallets: phrase('Pallet places', 'Vagas de palete'),
  limit: phrase('Places', 'Vagas'),
  saves: phrase('Saves', 'Economia'),
  noLimit: phrase('Any', 'Livre'),
  incomplete: phrase('Some parts unplanned', 'Ficam peças de fora'),
  adopt: (limit: string, result: string): Phrase =>
    phrase(
      `Adopt the plan with a limit of ${limit}: ${result}`,
      `Adotar o plano com limite de ${limit}: ${result}`,
    ),
  adoptUnlimited: (result: string): Phrase =>
    phrase(`Adopt the plan without a limit: ${result}`, `Adotar o plano sem limite: ${result}`),
};
