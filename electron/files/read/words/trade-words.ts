// Recognises cells that name a steel section, a steel grade or a board.
import { plainWords } from '../grid.ts';

const NUMBER = String.raw`\d[\d.,/ -]*(?:mm|"|in)?`;
const SIZES = String.raw`[ø⌀d]? ?\.?${NUMBER}(?: ?[x×х*/] ?\.?${NUMBER}){0,3}`;
const ROLLED = `ipe ipn inp he[abm]? hd hp upn unp upe uap ub uc ubp pfc rsa rsj rsc ea ua shs rhs chs hss cfrhs cfshs cfchs
  qr rr rk rp ro rd ru fl fb fla flt pl bl plt wt mc rb sq pi hfrhs msh ue [wcltuiz]`;
const PLAIN = `tubes? tubos? tubolare tubular tubing pipe rohr \\p{L}+rohr rura buis koker metalon flat flach\\p{L}* plat
  piatto pletina plaskownik strip chata angle angolare angulo cantoneira corniere winkel\\p{L}* katownik hoek\\p{L}*
  channel canal ceownik beam viga poutre trave round rund\\p{L}* rond redond[oa] tondo pret rod square quadrad[oa] cuadrad[oa]
  carre quadro vierkant\\p{L}* rect\\p{L}* retangular rett\\p{L}* bar barra barre box hollow section perfil profil\\p{L}* equal unequal steel alu\\p{L}*
  труба уголок кутник швеллер швелер двутавр балка полоса смуга круг квадрат арматура профиль профільна профильная
  boru kutu kosebent lama trubka jekl jakl uhelnik plochac 方管 圆管 矩形管 角钢 槽钢 扁钢 圆钢 角ハイフ アンクル`;
const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;
const FAMILY = `(?:${anyOf(ROLLED)}|(?:${anyOf(PLAIN)}[ ,.]*){1,3}(?:${anyOf(ROLLED)})?)`;
const SECTION = new RegExp(
  `^(?:${FAMILY}[ .-]?${SIZES}(?: ?(?:[abmпу]|[бшк]\\d|std|xs|sch ?\\d+))?|${SIZES} ?(?!\\p{L}$)${FAMILY})$`,
  'u',
);

const unaccented = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ł', 'l');

/** IPE200, L60*6, SHS 50x50x3, W8X21, flat 25x6. One letter before one number, as in W12, is as likely a mark. */
export function isSection(cell: string): boolean {
  // "W Shapes: W12X26" has its family before it, and "IPE200 S355" its grade after it.
  const text = cell
    .slice(0, 80)
    .replace(/^.*: /, '')
    .replace(/ (\S+)$/, (all, last) => (isGrade(last) ? '' : all));
  return text.length < 40 && !/^\p{L}[ .-]?\d+$|^[pb]l\d+$/iu.test(text) && SECTION.test(unaccented(text));
}

/** Without spaces or dashes. */
const GRADE = new RegExp(
  `^(?:astm|aisi|sae|enaw|en)?${anyOf(String.raw`s[2-6]\d[05][a-z\d+]{0,8} [pe][23]\d5[a-z\d+]{0,4} st[345]\d(?:\.?\d)?
    a(?:36|53|500|513|529|572|588|992)[a-z\d.]{0,8} d[cd][01]\d[a-z+]{0,4} dx5\dd[a-z\d+]{0,6} hx\d{3}[a-z+\d]{1,8}
    1\.[04]\d{3} (?:304|316)(?:l|ti) [567]0\d\d[th]\d+ [bk]500[a-c]t? ca[256][05] q[23]\d5[a-e]? [34][05]0wt?`)}$`,
  'i',
);

/** S355J2, A992, DC01, 6061-T6, 1.4301. */
export const isGrade = (text: string): boolean => GRADE.test(text.replace(/[ -]/g, ''));

const BOARD = new RegExp(
  `(?<![\\p{L}\\d])${anyOf(`mdf hdf mfc mdp osb hpl ply plywood melamin\\w* chipboard particleboard hardboard birch oak walnut maple pine
    beech compensado aglomerado contrachapado triplay roble carvalho contreplaque agglomere chene spanplatte multiplex
    sperrholz eiche buche birke fichte truciolare multistrato nobilitato rovere sklejka wiorowa dab spaanplaat eiken
    berken egger kronospan acrylic л?дсп л?мдф л?хдф двп осб фанера дуб орех горіх бук ясень сосна suntalam sunta mdflam
    kontrplak lamino l?dtd preklizka`)}(?!\\p{L})|颗粒板|刨花板|多层板|密度板|生态板|合板|ヘニヤ|集成材`,
  'u',
);

export const isBoard = (text: string): boolean => BOARD.test(plainWords(text));
