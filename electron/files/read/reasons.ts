// Why a row is skipped.
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import { quoted, type Cell } from './grid.ts';

const NAMES = {
  length: phrase('The length', 'O comprimento'),
  width: phrase('The width', 'A largura'),
  thickness: phrase('The thickness', 'A espessura'),
  quantity: phrase('The quantity', 'A quantidade'),
  weight: phrase('The weight', 'O peso'),
  cost: phrase('The price', 'O preço'),
};
export type Measure = keyof typeof NAMES;

const about =
  (en: string, pt: string) =>
  (measure: Measure, cell: Cell): Phrase =>
    phrase(`${NAMES[measure].en} ${quoted(cell)} ${en}.`, `${NAMES[measure].pt} ${quoted(cell)} ${pt}.`);

export const reasons = {
  title: phrase('A title above the table.', 'Título acima da tabela.'),
  units: phrase('A row of units.', 'Linha de unidades.'),
  total: phrase('A row of totals.', 'Linha de totais.'),
  repeatedHeader: phrase('The headers again.', 'Cabeçalho repetido.'),
  disabled: phrase('It is not enabled.', 'Não está habilitada.'),
  comment: phrase('A comment.', 'Comentário.'),
  setting: phrase('A setting of the other program.', 'Ajuste do outro programa.'),
  parts: phrase('A part, not stock.', 'É uma peça, e não estoque.'),
  tooManyCells: phrase(
    'It has more cells than there are headers; a comma in a name or a number may have split one.',
    'Tem mais células do que títulos; uma vírgula em um nome ou número pode ter dividido uma delas.',
  ),
  notCut: (type: Cell): Phrase =>
    phrase(`${quoted(type)} is not cut.`, `${quoted(type)} não é item de corte.`),
  missing: (measure: Measure): Phrase =>
    phrase(`${NAMES[measure].en} is missing.`, `Falta ${NAMES[measure].pt.toLowerCase()}.`),
  notNumber: about('is not a number', 'não é um número'),
  notPositive: about('is not above zero', 'não é maior que zero'),
  notWhole: about('is not a whole number', 'não é um número inteiro'),
  tooLarge: (measure: Measure, cell: Cell, most: string): Phrase =>
    about(`is above the limit of ${most}`, `passa do limite de ${most}`)(measure, cell),

  notFlag: (header: string, cell: Cell): Phrase =>
    phrase(
      `${quoted(cell)} under ${quoted(header)} is neither yes nor no.`,
      `${quoted(cell)} em ${quoted(header)} não é sim nem não.`,
    ),
};
