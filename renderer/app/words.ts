// Words that several screens share.
import type { Kind } from '../../solver/model/job.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Unit } from '../../solver/model/size.ts';

/** "1 part" or "1,200 parts". `en` and `pt` hold the singular and the plural, with a bar between them. */
export function counted(count: number, en: string, pt: string): Phrase {
  const form = (forms: string, locale: string): string =>
    `${count.toLocaleString(locale)} ${forms.split('|')[count === 1 ? 0 : 1]}`;
  return phrase(form(en, 'en'), form(pt, 'pt-BR'));
}

export const kindNames: Record<Kind, Phrase> = {
  bar: phrase('Bars', 'Barras'),
  panel: phrase('Panels', 'Chapas'),
  coil: phrase('Coils', 'Bobinas'),
};

export const unitNames: Record<Unit, Phrase> = {
  mm: phrase('Millimetres', 'Milímetros'),
  cm: phrase('Centimetres', 'Centímetros'),
  m: phrase('Metres', 'Metros'),
  in: phrase('Inches', 'Polegadas'),
};

export const words = {
  material: phrase('Material', 'Material'),
  allMaterials: phrase('All materials', 'Todos os materiais'),
  name: phrase('Name', 'Nome'),
  length: phrase('Length', 'Comprimento'),
  width: phrase('Width', 'Largura'),
  size: phrase('Size', 'Medida'),
  quantity: phrase('Quantity', 'Quantidade'),
  weight: phrase('Weight', 'Peso'),
  unit: phrase('Unit', 'Unidade'),
  period: phrase('Period', 'Período'),
  add: phrase('Add', 'Adicionar'),
  delete: phrase('Delete', 'Excluir'),
  import: phrase('Import', 'Importar'),
  total: phrase('Total', 'Total'),
  addMaterial: phrase('Add a material', 'Adicionar material'),
  noMatch: phrase('Nothing matches', 'Nada encontrado'),
  plan: (id: number): Phrase => phrase(`Plan ${id}`, `Plano ${id}`),
  leftovers: (count: number): Phrase => counted(count, 'leftover|leftovers', 'retalho|retalhos'),
  pieces: (count: number): Phrase => counted(count, 'piece|pieces', 'unidade|unidades'),
};
