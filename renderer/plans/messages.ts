import type { PeriodLength } from '../../electron/service/api.ts';
import type { Kind } from '../../solver/model/job.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

type Forms = readonly [one: string, many: string];
const counted = (count: number, en: Forms, pt: Forms): Phrase =>
  phrase(`${count} ${en[Number(count !== 1)]}`, `${count} ${pt[Number(count !== 1)]}`);

const STOCK: Record<Kind, [Forms, Forms]> = {
  bar: [
    ['bar', 'bars'],
    ['barra', 'barras'],
  ],
  panel: [
    ['sheet', 'sheets'],
    ['chapa', 'chapas'],
  ],
  coil: [
    ['coil', 'coils'],
    ['bobina', 'bobinas'],
  ],
};

const PERIODS: Record<PeriodLength, [now: Phrase, next: Phrase, many: Phrase]> = {
  day: [phrase('Today', 'Hoje'), phrase('Tomorrow', 'Amanhã'), phrase('days', 'dias')],
  week: [
    phrase('This week', 'Esta semana'),
    phrase('Next week', 'Próxima semana'),
    phrase('weeks', 'semanas'),
  ],
  month: [phrase('This month', 'Este mês'), phrase('Next month', 'Próximo mês'), phrase('months', 'meses')],
};

export const messages = {
  plans: phrase('Plans', 'Planos'),
  plan: (id: number): Phrase => phrase(`Plan ${id}`, `Plano ${id}`),
  allPlans: phrase('All plans', 'Todos os planos'),
  material: phrase('Material', 'Material'),
  stockCount: (kind: Kind, count: number): Phrase => counted(count, ...STOCK[kind]),
  partCount: (count: number): Phrase => counted(count, ['part', 'parts'], ['peça', 'peças']),
  period(ahead: number, length: PeriodLength): Phrase {
    const [now, next, many] = PERIODS[length];
    return [now, next][ahead] ?? phrase(`In ${ahead} ${many.en}`, `Em ${ahead} ${many.pt}`);
  },
  state: {
    planning: phrase('Planning', 'Planejando'),
    draft: phrase('Draft', 'Rascunho'),
    released: phrase('Released', 'Liberado'),
    done: phrase('Done', 'Concluído'),
  },
  cutting: (cut: number, all: number): Phrase => phrase(`${cut} of ${all} cut`, `${cut} de ${all} cortadas`),
  doneInPart: (cut: number, all: number): Phrase =>
    phrase(`Closed at ${cut} of ${all}`, `Encerrado com ${cut} de ${all}`),
  stale: phrase(
    'This plan is out of date and cannot be booked as it stands.',
    'Este plano está desatualizado e não pode ter baixa como está.',
  ),
  outOfDate: phrase('Out of date', 'Desatualizado'),

  stop: phrase('Stop', 'Parar'),
  undo: phrase('Undo', 'Desfazer'),
  redo: phrase('Redo', 'Refazer'),
  print: phrase('Print', 'Imprimir'),
  release: phrase('Release', 'Liberar'),
  releaseFirst: phrase('Release first period', 'Liberar o 1º período'),
  releaseHint: phrase(
    'Reserves its stock and leftovers for the saw',
    'Reserva o estoque e os retalhos para o corte',
  ),
  place: phrase('Place on the rack for the leftovers', 'Lugar dos retalhos na estante'),
  book: phrase('Book as cut', 'Dar baixa'),
  atTheSaw: phrase('At the saw', 'Na máquina'),
  stacks: phrase('Stacks and cutting order', 'Pilhas e ordem de corte'),
  planAgain: phrase('Plan again', 'Planejar de novo'),
  planRemainder: phrase('Plan what remains', 'Planejar o que falta'),
  withdraw: phrase('Back to draft', 'Voltar a rascunho'),
  closeEarly: phrase('Close it half cut', 'Encerrar pela metade'),
  copy: phrase('Make a copy', 'Fazer uma cópia'),
  discard: phrase('Discard', 'Descartar'),
  reverse: phrase('Undo the last booking', 'Estornar a última baixa'),
  compareMethods: phrase('Compare methods', 'Comparar métodos'),
  compareDrafts: phrase('Compare drafts', 'Comparar rascunhos'),

  released: (id: number): Phrase => phrase(`Plan ${id} is released`, `Plano ${id} liberado`),
  alreadyBegun: (id: number): Phrase =>
    phrase(
      `Plan ${id} is being cut. Undo its cuts first.`,
      `O plano ${id} já está sendo cortado. Estorne antes os cortes.`,
    ),
  withdrawn: (id: number): Phrase => phrase(`Plan ${id} is a draft again`, `O plano ${id} voltou a rascunho`),
  closedEarly: (id: number): Phrase =>
    phrase(
      `Plan ${id} is closed; its uncut parts are open again`,
      `Plano ${id} encerrado; as peças não cortadas voltam a ficar em aberto`,
    ),
  copied: (from: number, to: number): Phrase =>
    phrase(`Plan ${to} is a copy of plan ${from}`, `O plano ${to} é uma cópia do plano ${from}`),
  discarded: (id: number): Phrase => phrase(`Plan ${id} is discarded`, `Plano ${id} descartado`),
  reversed: (id: number): Phrase =>
    phrase(`The last booking of plan ${id} is undone`, `Última baixa do plano ${id} estornada`),
};
