import type { Field, ReadUnit } from '../../electron/files/reading.ts';
import type { Kind } from '../../solver/model/job.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

const counted =
  (one: Phrase, many: Phrase) =>
  (count: number): Phrase => {
    const { en, pt } = count === 1 ? one : many;
    return phrase(`${count.toLocaleString('en')} ${en}`, `${count.toLocaleString('pt-BR')} ${pt}`);
  };
const rows = counted(phrase('row', 'linha'), phrase('rows', 'linhas'));

export const messages = {
  title: {
    orders: phrase('Import orders', 'Importar pedidos'),
    stock: phrase('Import stock and leftovers', 'Importar estoque e retalhos'),
  },
  drop: phrase(
    'Drop a file here, or paste rows from a spreadsheet',
    'Solte um arquivo aqui, ou cole linhas de uma planilha',
  ),
  kinds: phrase(
    'CSV, TSV, xlsx or an Offcut job. Lists from OpenCutList, CutList Optimizer, MaxCut, optiCutter and PackingSolver are recognised.',
    'CSV, TSV, xlsx ou um trabalho do Offcut. Listas do OpenCutList, CutList Optimizer, MaxCut, optiCutter e PackingSolver são reconhecidas.',
  ),
  choose: phrase('Choose a file…', 'Escolher arquivo…'),
  another: phrase('Another file…', 'Outro arquivo…'),
  pasted: phrase('Pasted rows', 'Linhas coladas'),
  tooLarge: (megabytes: number): Phrase =>
    phrase(`The file is larger than ${megabytes} MB.`, `O arquivo tem mais de ${megabytes} MB.`),
  reading: phrase('Reading…', 'Lendo…'),
  before: (when: string, name: string): Phrase =>
    phrase(
      `This file was already imported on ${when}, as “${name}”. Importing it again adds everything a second time.`,
      `Este arquivo já foi importado em ${when}, como “${name}”. Importá-lo de novo acrescenta tudo outra vez.`,
    ),

  columnsAreRight: phrase('These columns are right', 'As colunas estão certas'),
  answered: {
    decimal: phrase('The number in doubt is', 'O número em dúvida é'),
    dates: phrase('The date in doubt is', 'A data em dúvida é'),
    encoding: phrase('The text reads', 'O texto é'),
  },
  sheet: phrase('Sheet', 'Aba'),
  unit: phrase('Sizes without a unit are in', 'Medidas sem unidade estão em'),
  orderName: phrase('Name of the order', 'Nome do pedido'),
  withStock: (count: number): Phrase =>
    phrase(`Also import its stock (${rows(count).en})`, `Importar também o estoque (${rows(count).pt})`),
  allLeftovers: phrase('These pieces are leftovers', 'Estas peças são retalhos'),
  materials: phrase('Materials', 'Materiais'),
  noMaterial: phrase('Rows without a material', 'Linhas sem material'),
  materialName: phrase('Name of the new material', 'Nome do novo material'),
  notes: phrase('How it was read', 'Como foi lido'),
  columns: phrase('Columns of the file', 'Colunas do arquivo'),
  column: (number: number): Phrase => phrase(`Column ${number}`, `Coluna ${number}`),
  unused: phrase('Not used', 'Não usar'),
  show: phrase('Show', 'Mostrar'),
  understood: phrase('Understood', 'Entendidas'),
  skipped: phrase('Skipped', 'Ignoradas'),
  noneSkipped: phrase('No row was skipped.', 'Nenhuma linha foi ignorada.'),
  line: phrase('Line', 'Linha'),
  rows,
  more: (count: number): Phrase => phrase(`and ${rows(count).en} more`, `e mais ${rows(count).pt}`),
  yes: phrase('yes', 'sim'),
  no: phrase('no', 'não'),
  cancel: phrase('Cancel', 'Cancelar'),
  importRows: (count: number): Phrase => phrase(`Import ${rows(count).en}`, `Importar ${rows(count).pt}`),
  answerFirst: phrase('Answer the question above first.', 'Responda primeiro à pergunta acima.'),
  imported: (count: number, name: string): Phrase =>
    phrase(`Imported ${rows(count).en} from “${name}”`, `Importação de “${name}”: ${rows(count).pt}`),

  export: phrase('Export', 'Exportar'),
  saved: (name: string): Phrase => phrase(`Exported ${name}`, `Exportado: ${name}`),
  formats: {
    xlsx: phrase('Workbook (xlsx)', 'Planilha (xlsx)'),
    csv: phrase('Table (CSV)', 'Tabela (CSV)'),
    svg: phrase('Drawings (SVG)', 'Desenhos (SVG)'),
    dxf: phrase('Panels (DXF)', 'Chapas (DXF)'),
    job: phrase('Job (JSON)', 'Trabalho (JSON)'),
    plan: phrase('Plan (JSON)', 'Plano (JSON)'),
  },
};

export const NEW_MATERIAL: Record<Kind, Phrase> = {
  bar: phrase('New material: bars', 'Novo material: barras'),
  panel: phrase('New material: panels', 'Novo material: chapas'),
  coil: phrase('New material: coils', 'Novo material: bobinas'),
};

export const UNIT_NAMES: Record<ReadUnit, Phrase> = {
  mm: phrase('millimetres', 'milímetros'),
  cm: phrase('centimetres', 'centímetros'),
  m: phrase('metres', 'metros'),
  in: phrase('inches', 'polegadas'),
  ft: phrase('feet', 'pés'),
};

export const FIELD_NAMES: Record<Field, Phrase> = {
  name: phrase('Name', 'Nome'),
  length: phrase('Length', 'Comprimento'),
  width: phrase('Width', 'Largura'),
  size: phrase('Size', 'Medida'),
  quantity: phrase('Quantity', 'Quantidade'),
  material: phrase('Material', 'Material'),
  thickness: phrase('Thickness', 'Espessura'),
  unit: phrase('Unit', 'Unidade'),
  weight: phrase('Weight', 'Peso'),
  rotate: phrase('May turn', 'Pode girar'),
  locked: phrase('May not turn', 'Não pode girar'),
  grain: phrase('Grain', 'Veio'),
  class: phrase('Coil class', 'Classe de bobina'),
  order: phrase('Order', 'Pedido'),
  customer: phrase('Customer', 'Cliente'),
  due: phrase('Due', 'Entrega'),
  enabled: phrase('Enabled', 'Habilitada'),
  type: phrase('Type of row', 'Tipo de linha'),
  bandLength1: phrase('Band, length 1', 'Borda, compr. 1'),
  bandLength2: phrase('Band, length 2', 'Borda, compr. 2'),
  bandWidth1: phrase('Band, width 1', 'Borda, largura 1'),
  bandWidth2: phrase('Band, width 2', 'Borda, largura 2'),
  id: phrase('Id', 'Código'),
  kind: phrase('Bar, panel or coil', 'Barra, chapa ou bobina'),
  leftover: phrase('Leftover', 'Retalho'),
  buyable: phrase('Can be bought', 'Pode comprar'),
  cost: phrase('Price', 'Preço'),
  place: phrase('Place', 'Local'),
  lot: phrase('Lot', 'Lote'),
  since: phrase('On the rack since', 'Na estante desde'),
};
