import type { Job } from '../model/job.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import type { Plan, Unplanned } from '../model/plan.ts';
import type { Outcome, PanelCut } from './panel-cuts.ts';

export type FormatSize = (size: number) => string;

const PROVEN = {
  cost: phrase('No plan is cheaper', 'Nenhum plano é mais barato'),
  waste: phrase('No plan wastes less', 'Nenhum plano perde menos'),
  value: phrase('No plan is worth more', 'Nenhum plano vale mais'),
};

/** What the bound proves. The gap is rounded up, so that the sentence stays true. */
export function proofInWords(job: Job, { status, objective, bound }: Plan): Phrase {
  if (status === 'partial')
    return phrase('Some parts are not planned', 'Algumas peças ficaram fora do plano');
  if (status === 'optimal') return PROVEN[job.objective?.type ?? 'cost'];
  const gap = bound !== undefined && bound > 0 ? (100 * Math.abs(objective - bound)) / bound : Infinity;
  if (gap > 100) return phrase('A better plan may exist', 'Pode existir um plano melhor');
  const steps = gap < 0.1 ? 100 : 10;
  const { en, pt } = numeral(Math.max(1, Math.ceil(gap * steps - 1e-9)) / steps);
  return phrase(`Within ${en}% of the best possible`, `A no máximo ${pt}% do melhor possível`);
}

export const reasonInWords = ({ reason, translations }: Unplanned): Phrase =>
  phrase(reason, translations?.pt ?? reason);

function boardInWords(path: readonly number[]): Phrase {
  if (path.length === 0) return phrase('Sheet', 'Chapa');
  const name = path.join('.');
  return path.length === 1
    ? phrase(`Strip ${name}`, `Faixa ${name}`)
    : phrase(`Block ${name}`, `Bloco ${name}`);
}

function outcomeInWords(outcome: Outcome): Phrase {
  if (outcome.type === 'leftover') return phrase('leftover', 'retalho');
  if (outcome.type === 'part')
    return phrase(`${outcome.name} (${outcome.mark})`, `${outcome.name} (${outcome.mark})`);
  const { en, pt } = boardInWords(outcome.path);
  return phrase(en.toLowerCase(), pt.toLowerCase());
}

/** One line for the operator, such as "Strip 2: cross-cut at 720 → Door (C)". */
export function cutInWords(cut: PanelCut, formatSize: FormatSize): Phrase {
  const size = formatSize(cut.size);
  const rip = cut.along === 'length';
  const edge = rip ? phrase('lengthwise', 'longitudinal') : phrase('crosswise', 'transversal');
  const action = {
    trim: phrase(`trim ${size} ${edge.en}`, `refilo ${edge.pt} de ${size}`),
    waste: phrase(`take off ${size} of waste ${edge.en}`, `perda ${edge.pt} de ${size}`),
    cut: phrase(`${rip ? 'rip' : 'cross-cut'} at ${size}`, `corte ${edge.pt} a ${size}`),
  }[cut.type];
  const line = (language: keyof Phrase, rest: string): string =>
    `${boardInWords(cut.path)[language]}: ${action[language]}` +
    (cut.takes ? ` → ${outcomeInWords(cut.takes)[language]}` : '') +
    (cut.leaves ? `; ${rest} ${outcomeInWords(cut.leaves)[language]}` : '');
  return phrase(line('en', 'the rest is'), line('pt', 'o resto é'));
}
