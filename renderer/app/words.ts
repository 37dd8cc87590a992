// Words that several screens share.
import type { Kind } from '../../solver/model/job.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Unit } from '../../solver/model/size.ts';

export const kindNames: Record<Kind, Phrase> = {
  bar: phrase('Bars'),
  panel: phrase('Panels'),
  coil: phrase('Coils'),
};

export const unitNames: Record<Unit, Phrase> = {
  mm: phrase('Millimetres'),
  cm: phrase('Centimetres'),
  m: phrase('Metres'),
  in: phrase('Inches'),
};
