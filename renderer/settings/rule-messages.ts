// The rules of a job, in a planner's words.
import type { MaterialClass } from '../../electron/service/api.ts';
import type { Kind } from '../../solver/model/job.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

type Texts = [label: string, hint: string];

/** A field's label and hint, ready to be spread on it. */
const field =
  (en: Texts, pt: Texts) =>
  (t: (words: Phrase) => string): { label: string; hint: string } => ({
    label: t(phrase(en[0], pt[0])),
    hint: t(phrase(en[1], pt[1])),
  });

export const goalNames = {
  cost: phrase('Least cost', 'Menor custo'),
  waste: phrase('Least waste', 'Menor perda'),
  value: phrase('Most value', 'Maior valor'),
};

export const goalTexts = {
  cost: phrase(
    'The cheapest stock that gives every part. Without prices, the least material.',
    'O estoque mais barato que rende todas as peças. Sem preços, o mínimo de material.',
  ),
  waste: phrase(
    'The least material thrown away. A leftover that is kept is not waste.',
    'O mínimo de material jogado fora. Retalho guardado não é perda.',
  ),
  value: phrase(
    'The most valuable parts that the stock can give. Order lines get a Value column.',
    'As peças mais valiosas que o estoque pode render. As linhas do pedido ganham a coluna Valor.',
  ),
};

export const stackNames = { part: phrase('One part', 'Uma peça'), order: phrase('One order', 'Um pedido') };

export const firstCuts = {
  any: phrase('Either way', 'Em qualquer sentido'),
  length: phrase('Along the length', 'No comprimento'),
  width: phrase('Along the width', 'Na largura'),
};

export const trimNames: Record<Kind, Phrase[]> = {
  bar: [phrase('At the start', 'No início'), phrase('At the end, in the clamp', 'No fim, na pinça')],
  coil: [phrase('First edge', 'Primeira borda'), phrase('Second edge', 'Segunda borda')],
  panel: [
    phrase('Start of the length', 'Início do comprimento'),
    phrase('End of the length', 'Fim do comprimento'),
    phrase('Start of the width', 'Início da largura'),
    phrase('End of the width', 'Fim da largura'),
  ],
};

export const classColumns: Record<keyof MaterialClass, Phrase> = {
  id: phrase('Class', 'Classe'),
  thickness: phrase('Rolled to', 'Laminada a'),
  minWidth: phrase('Narrowest', 'Largura mínima'),
  maxWidth: phrase('Widest', 'Largura máxima'),
  loss: phrase('Edge loss, both edges', 'Perda nas duas bordas'),
  cost: phrase('Cost of rolling one', 'Custo de laminar uma'),
  maxStrips: phrase('Most strips', 'Máximo de fitas'),
  pad: phrase('May be widened with scrap', 'Pode alargar com sucata'),
};

export const rules = {
  any: phrase('any', 'qualquer'),
  noLimit: phrase('no limit', 'sem limite'),
  never: phrase('never', 'nunca'),
  days: phrase('days', 'dias'),
  periods: phrase('periods', 'períodos'),
  thickness: phrase('Thickness', 'Espessura'),
  band: field(
    ['Usual edge band', 'Taken off a part’s size at each banded edge.'],
    ['Fita de borda habitual', 'Descontada da peça em cada lado com fita.'],
  ),
  grain: field(
    ['It has a grain', 'The grain runs along the length, and a part turns only if its line says so.'],
    ['Tem veio', 'O veio corre no comprimento, e a peça só gira se a linha dela permitir.'],
  ),

  classes: phrase('Classes', 'Classes'),
  classesText: phrase(
    'Strips of a class come from intermediate coils, each rolled to one thickness. Without classes, strips are slit straight from the master coil.',
    'As fitas de uma classe saem de bobinas intermediárias, cada uma laminada em uma espessura. Sem classes, saem direto da bobina-mestre.',
  ),
  addClass: phrase('Add a class', 'Adicionar classe'),

  leftovers: phrase('Leftovers', 'Retalhos'),
  keep: phrase('Keep leftovers', 'Guardar retalhos'),
  allWaste: phrase('Every remainder is waste.', 'Toda sobra é perda.'),
  measure: {
    bar: phrase('A leftover is measured by its length.', 'O retalho é medido pelo comprimento.'),
    coil: phrase('A leftover is measured by its width.', 'O retalho é medido pela largura.'),
    panel: phrase('A leftover is measured by its shorter side.', 'O retalho é medido pelo lado menor.'),
    strip: phrase(
      'A leftover is measured by the depth of its strip.',
      'O retalho é medido pela largura da faixa.',
    ),
  },
  min: field(
    ['Smallest leftover', 'Anything smaller is waste.'],
    ['Menor retalho a guardar', 'O que for menor é perda.'],
  ),
  max: field(
    ['Largest leftover', 'What the rack can hold.'],
    ['Maior retalho a guardar', 'O que cabe na estante.'],
  ),
  rackLimit: field(
    ['Room on the rack', 'Leftovers of this material.'],
    ['Lugares na estante', 'Para retalhos deste material.'],
  ),
  credit: field(
    ['Plans value a leftover at', 'Of as much new stock. At 0, plans take the rack as free.'],
    [
      'Nos planos, um retalho vale',
      'Do mesmo tanto de estoque novo. Com 0, os planos usam a estante de graça.',
    ],
  ),
  sizes: field(
    ['Only these sizes', 'For example 1000; 1500; 2000.'],
    ['Só estas medidas', 'Por exemplo 1000; 1500; 2000.'],
  ),
  minShare: field(
    ['At least', 'Of the piece that it is cut from.'],
    ['No mínimo', 'Da unidade de que foi cortado.'],
  ),
  maxShare: field(
    ['At most', 'Of the piece that it is cut from.'],
    ['No máximo', 'Da unidade de que foi cortado.'],
  ),
  maxNew: field(
    ['New ones in a plan', 'The most that one plan may make.'],
    ['Novos por plano', 'O máximo que um plano pode gerar.'],
  ),
  fromLeftovers: phrase(
    'The rest of a leftover may be kept again',
    'A sobra de um retalho pode ser guardada de novo',
  ),
  fullStrip: field(
    ['Only one whole strip from a sheet', 'Otherwise any rectangle that the cuts free is kept.'],
    ['Só uma faixa inteira por chapa', 'Senão, guarda-se qualquer retângulo que os cortes liberem.'],
  ),
  prefer: field(
    ['Use first after', 'Old leftovers go before young ones.'],
    ['Usar primeiro após', 'Retalhos antigos saem antes dos novos.'],
  ),
  scrap: field(
    ['Propose for scrap after', 'The rack lists them; you decide.'],
    ['Sugerir sucata após', 'A estante os lista; você decide.'],
  ),

  goal: phrase('What plans aim for', 'O que os planos buscam'),
  makeWeight: field(
    ['Waste beside a new leftover counts', 'Above 1, fewer leftovers are made.'],
    ['Perda ao gerar um retalho conta', 'Acima de 1, geram-se menos retalhos.'],
  ),
  useWeight: field(
    ['Waste from a leftover counts', 'Below 1, the rack is used up sooner.'],
    ['Perda ao usar um retalho conta', 'Abaixo de 1, a estante se esvazia mais cedo.'],
  ),
  atTheSaw: phrase('Stacks and looking ahead', 'Pilhas e períodos seguintes'),
  stackBy: field(
    ['A stack holds', 'The machine says how many fit.'],
    ['Uma pilha reúne', 'A máquina diz quantas cabem.'],
  ),
  early: field(
    ['Parts may be cut early by', 'When a plan looks ahead.'],
    ['Pode adiantar o corte em', 'Quando o plano olha adiante.'],
  ),
  holdingCost: field(
    ['Holding a part costs', 'Of its material, for each period early.'],
    ['Guardar uma peça custa', 'Do material dela, por período adiantado.'],
  ),

  kerf: field(['Kerf', 'What one cut takes away.'], ['Espessura do corte', 'O que cada corte consome.']),
  trim: phrase('Trim', 'Refilo'),
  trimText: phrase(
    'Lost at each edge of new stock, its own cut included. Leftovers are not trimmed again.',
    'Perdido em cada borda do estoque novo, já com o corte. Retalhos não são refilados de novo.',
  ),
  panelCuts: phrase('Cuts', 'Cortes'),
  stages: field(
    ['Stages', 'Each stage cuts across the one before.'],
    ['Estágios', 'Cada estágio corta em ângulo reto com o anterior.'],
  ),
  twoStages: phrase('2: strips, then parts', '2: faixas e peças'),
  threeStages: phrase('3: strips, blocks, parts', '3: faixas, blocos e peças'),
  firstCut: phrase('First cuts run', 'Primeiros cortes'),
  trimmingCut: field(
    ['Allow a last trimming cut', 'A part may then be narrower than its strip, which saves material.'],
    [
      'Permitir um último corte de acerto',
      'A peça pode então ser mais estreita que a faixa, o que poupa material.',
    ],
  ),
  limits: phrase('Limits and set-up', 'Limites e preparação'),
  maxOpenStacks: field(
    ['Room for stacks', 'Pallets beside the machine. No plan keeps more open.'],
    ['Lugares para pilhas', 'Paletes ao lado da máquina. Nenhum plano abre mais.'],
  ),
  maxPieces: field(
    ['Most pieces at once', 'From one bar or coil, its leftover included: the knife limit.'],
    ['Máximo de pedaços por vez', 'De uma barra ou bobina, com o retalho: o limite de facas.'],
  ),
  setupCost: field(
    ['Cost of a set-up', 'Paid for each pattern. Higher gives fewer patterns.'],
    ['Custo de uma preparação', 'Pago por padrão. Quanto maior, menos padrões.'],
  ),
};
