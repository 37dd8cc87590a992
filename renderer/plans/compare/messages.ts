import { phrase, type Phrase } from '../../../solver/model/phrase.ts';

export const messages = {
  intro: (material: string): Phrase =>
    phrase(
      `Published methods beside Offcut’s own, on ${material}. Your plan changes only if you adopt one.`,
      `Métodos publicados ao lado do método do Offcut, em ${material}. O seu plano só muda se você adotar um deles.`,
    ),
  seconds: phrase('Time for each', 'Tempo para cada'),
  runAll: phrase('Run all', 'Rodar todos'),
  run: (method: string): Phrase => phrase(`Run ${method}`, `Rodar ${method}`),
  running: phrase('Running…', 'Rodando…'),
  method: phrase('Method', 'Método'),
  thisPlan: phrase('This plan', 'Este plano'),
  material: phrase('Material cut', 'Material cortado'),
  time: phrase('Time', 'Tempo'),
  actions: phrase('Actions', 'Ações'),
  adopt: phrase('Adopt', 'Adotar'),
  adoptFrom: (method: string): Phrase => phrase(`Adopt the plan of ${method}`, `Adotar o plano de ${method}`),
  proven: phrase('Proven best', 'Ótimo provado'),
  unplanned: phrase('Unplanned', 'Fora do plano'),
  openStacks: phrase('Open stacks', 'Pilhas abertas'),
  statistics: {
    iterations: phrase('iterations', 'iterações'),
    columns: phrase('columns', 'colunas'),
    nodes: phrase('nodes', 'nós'),
    rows: phrase('rows', 'linhas'),
  } as Record<string, Phrase | undefined>,

  alone: phrase('No other draft has these orders', 'Nenhum outro rascunho tem estes pedidos'),
  aloneText: phrase(
    'Make a copy and change it, or plan the same orders with other settings. They will stand here side by side.',
    'Faça uma cópia e altere-a, ou planeje os mesmos pedidos com outras opções. Eles aparecerão aqui lado a lado.',
  ),
  best: phrase('best', 'melhor'),
};
