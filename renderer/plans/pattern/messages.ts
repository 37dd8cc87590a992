import { phrase, type Phrase } from '../../../solver/model/phrase.ts';

export const messages = {
  pattern: (number: number): Phrase => phrase(`Pattern ${number}`, `Padrão ${number}`),
  patternOf: (number: number, all: number): Phrase =>
    phrase(`Pattern ${number} of ${all}`, `Padrão ${number} de ${all}`),
  patterns: phrase('Patterns in cutting order', 'Padrões na ordem de corte'),
  previous: phrase('Previous pattern', 'Padrão anterior'),
  next: phrase('Next pattern', 'Próximo padrão'),
  fromRack: phrase('From the rack', 'Da estante'),
  madeEarlier: phrase('Leftover of an earlier period', 'Retalho de um período anterior'),
  yieldAndWaste: (share: string, waste: string): Phrase =>
    phrase(`Yield ${share} · waste ${waste}`, `Aproveitamento ${share} · perda ${waste}`),
  cutSoFar: (cut: number, all: number): Phrase => phrase(`${cut} of ${all} cut`, `${cut} de ${all} cortadas`),
  pin: (number: number): Phrase => phrase(`Pin pattern ${number}`, `Fixar o padrão ${number}`),
  move: (number: number): Phrase =>
    phrase(`Move a part of pattern ${number}`, `Mover uma peça do padrão ${number}`),
  open: (number: number): Phrase => phrase(`Cuts of pattern ${number}`, `Cortes do padrão ${number}`),
  more: (count: number): Phrase => phrase(`and ${count} more`, `e mais ${count}`),

  zoomIn: phrase('Zoom in', 'Aumentar o zoom'),
  zoomOut: phrase('Zoom out', 'Diminuir o zoom'),
  zoomFit: phrase('Fit to the window', 'Ajustar à janela'),
  drawing: phrase('Drawing', 'Desenho'),
  cuts: phrase('Cuts', 'Cortes'),
  cutTotals: (count: number, length: string): Phrase =>
    phrase(
      `${count} ${count === 1 ? 'cut' : 'cuts'}, ${length}`,
      `${count} ${count === 1 ? 'corte' : 'cortes'}, ${length}`,
    ),
  cutOf: (number: number, all: number): Phrase =>
    phrase(`Cut ${number} of ${all}`, `Corte ${number} de ${all}`),
  previousCut: phrase('Previous cut', 'Corte anterior'),
  nextCut: phrase('Next cut', 'Próximo corte'),
  stepHint: phrase('Step through the cuts with ← and →', 'Percorra os cortes com ← e →'),

  piece: phrase('Piece', 'Peça'),
  size: phrase('Size', 'Medida'),
  endsAt: phrase('Ends at', 'Termina em'),
  weight: phrase('Weight', 'Peso'),
  trim: phrase('Trim', 'Refilo'),
  leftover: phrase('Leftover', 'Retalho'),
  firstSlitter: phrase('First slitter', 'Primeira cortadeira'),
  intermediate: (number: number, name: string): Phrase =>
    phrase(`Intermediate coil ${number} · ${name}`, `Bobina intermediária ${number} · ${name}`),
  knives: phrase('Knives at', 'Facas em'),
};
