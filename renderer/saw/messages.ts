import type { Kind } from '../../solver/model/job.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

const STOCK = {
  bar: phrase('Bar', 'Barra'),
  panel: phrase('Sheet', 'Chapa'),
  coil: phrase('Coil', 'Bobina'),
};

export const messages = {
  title: (id: number): Phrase => phrase(`Plan ${id} at the saw`, `Plano ${id} na máquina`),
  back: phrase('Back to the plan', 'Voltar ao plano'),
  progress: phrase('Stock cut so far', 'Estoque cortado até agora'),
  nothing: phrase(
    'Nothing of this material is cut in this period',
    'Nada deste material é cortado neste período',
  ),
  cutOne(kind: Kind, number: number, all: number): Phrase {
    const { en, pt } = STOCK[kind];
    return all > 1
      ? phrase(`${en} ${number} of ${all} is cut`, `${pt} ${number} de ${all} cortada`)
      : phrase(`${en} is cut`, `${pt} cortada`);
  },
  cutRest: (all: number): Phrase => phrase(`All ${all} are cut`, `As ${all} cortadas`),
  allCut: phrase('This pattern is cut', 'Este padrão já foi cortado'),
  finished: phrase('The plan is done', 'O plano está concluído'),
  undoCut: phrase('Undo the last cut', 'Estornar o último corte'),
  setUp: phrase('Set up', 'Abrir'),
  takeAway: phrase('Then take away', 'Depois retirar'),
  onPlace: (place: number): Phrase => phrase(`place ${place}`, `vaga ${place}`),
  mark: phrase('Mark the new leftovers', 'Identifique os novos retalhos'),
  labels: phrase('Print labels', 'Imprimir etiquetas'),

  wrong: phrase('Something went wrong', 'Algo deu errado'),
  spoiled: phrase('A part is spoiled', 'Uma peça foi estragada'),
  spoiledText: phrase(
    'It counts as waste and is needed again: the next plan of its order will have it.',
    'Ela conta como perda e volta a ser necessária: entra no próximo plano do pedido.',
  ),
  spoiledDone: (quantity: number, name: string): Phrase =>
    phrase(`${quantity} × ${name} is needed again`, `${quantity} × ${name} volta a ser necessária`),
  part: phrase('Part', 'Peça'),
  quantity: phrase('How many', 'Quantas'),
  record: phrase('Record', 'Registrar'),
  leftoverFault: phrase('A leftover is short or missing', 'Um retalho está menor ou sumiu'),
  leftover: phrase('Leftover', 'Retalho'),
  what: phrase('What is wrong', 'Qual é o problema'),
  short: phrase('It is smaller', 'Está menor'),
  missing: phrase('It is missing', 'Sumiu'),
  length: phrase('Real length', 'Comprimento real'),
  width: phrase('Real width', 'Largura real'),
  resized: (id: string): Phrase => phrase(`${id} has its real size now`, `${id} agora tem a medida real`),
  gone: (id: string): Phrase =>
    phrase(`${id} is recorded as missing`, `${id} registrado como não encontrado`),
};
