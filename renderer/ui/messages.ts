import { numeral, phrase, type Phrase } from '../../solver/model/phrase.ts';

export const messages = {
  close: phrase('Close', 'Fechar'),
  cancel: phrase('Cancel', 'Cancelar'),
  save: phrase('Save', 'Salvar'),
  more: phrase('More actions', 'Mais ações'),
  calendar: phrase('Pick from a calendar', 'Escolher no calendário'),
  retry: phrase('Try again', 'Tentar de novo'),
  loading: phrase('Loading…', 'Carregando…'),
  required: phrase('Fill this in', 'Preencha este campo'),
  notWhole: phrase('Use a whole number', 'Use um número inteiro'),
  atLeast: (least: number): Phrase =>
    phrase(`Use ${numeral(least).en} or more`, `Use ${numeral(least).pt} ou mais`),
  atMost: (most: number): Phrase =>
    phrase(`Use ${numeral(most).en} or less`, `Use no máximo ${numeral(most).pt}`),
};
