// Words in English, Portuguese, Spanish, French and German, as `plainWords` writes them.
import type { Kind } from '../../../solver/model/job.ts';
import type { Field, ReadUnit } from '../reading.ts';

const list = (words: string): string[] => words.split(/,\s*/);

function byWord<Meaning extends string>(words: Record<Meaning, string>): ReadonlyMap<string, Meaning> {
  const entries = Object.entries(words) as [Meaning, string][];
  return new Map(entries.flatMap(([meaning, text]) => list(text).map((word) => [word, meaning] as const)));
}

/** A height is a length or a width, whichever the other columns leave open. */
export type Heading = Field | 'height';

const band = (sides: string, number: number): string =>
  list('edge, band, banding, edging, borda, fita, canto, chant, kante')
    .flatMap((word) => list(sides).map((side) => `${word} ${side} ${number}`))
    .join(', ');
const [LONG, SHORT] = [
  'length, l, comprimento, c, largo, longueur, lange',
  'width, w, largura, ancho, largeur, breite, b',
];

/** Where two columns have the same meaning, the one whose word stands earlier here is taken. */
const HEADINGS: Record<Heading, string> = {
  name: `name, part name, nome, nombre, nom, designation, designacao, designacion, bezeichnung, benennung, label,
    part, peca, pieza, piece, teil, bauteil, teilename, description, descricao, descripcion, beschreibung, libelle,
    denominacion, denominacao, desc, descr, etiqueta, rotulo, mark, component, componente, element, elemento,
    product, produto, producto, item, artikel, article, articulo, repere, part number, part no, reference,
    referencia, ref, code, codigo, tag`,
  length: `length, comprimento, longitud, largo, longueur, lange, laenge, lenght, len, lg, lgth, comp, compr, long,
    zuschnittlange, schnittlange, zuschnitt, l, c`,
  width: 'width, largura, ancho, anchura, largeur, breite, larg, wid, zuschnittbreite, w, b',
  height: 'height, altura, alto, hauteur, hohe, hoehe, alt, h',
  size: `size, dimensions, dimension, medida, medidas, dimensoes, dimensao, tamanho, dimensiones, tamano, taille, cote,
    mass, masse, abmessung, abmessungen, grosse`,
  thickness: 'thickness, espessura, espesor, grosor, epaisseur, dicke, starke, staerke, thick, thk, esp, ep',
  unit: 'unit, units of measure, uom, unidade, unidad, unite, einheit',
  quantity: `quantity, qty, quantidade, qtde, qtd, qtdade, quant, cantidad, cant, ctd, quantite, qte, anzahl, menge,
    stuckzahl, stueckzahl, stuck, stueck, stk, anz, count, copies, pieces, pcs, pecas, piezas, unidades, uds, qnt,
    qnty, qt, nb, nbre, no off, demand, demanda, on hand, amount, q`,
  weight: 'weight, peso, poids, gewicht, kg',
  material: `material name, nome material, nombre material, nom matiere, materialname, material, materiau,
    matiere, werkstoff, materia prima, profile, perfil, profil`,
  rotate: `can rotate, rotate, may rotate, rotation, allow rotation, rotatable, can turn, may turn, turn, girar,
    pode girar, gira, rotacao, rotacionar, rotar, rotacion, puede girar, pivoter, tourner, drehen, drehbar`,
  locked: 'oriented, locked, no rotation, fixed, nao girar, no girar',
  grain: `grain direction, grain, veio, sentido veio, veta, sentido veta, fil, sens fil, maserung, faserrichtung,
    maserrichtung`,
  class: 'class, classe, clase, klasse',
  order: `order, order no, order number, pedido, no pedido, numero pedido, ordem, orden, commande, no commande, auftrag,
    auftragsnummer, auftrag nr, bestellung, job number, job, po, project, projeto, proyecto, projet, projekt`,
  customer: 'customer, client, cliente, kunde, customer name, nome cliente',
  due: `due, due date, delivery, delivery date, deadline, entrega, data entrega, prazo, vencimento, fecha entrega, plazo,
    livraison, date livraison, echeance, delai, liefertermin, lieferdatum, termin, fallig, date, data, fecha, datum`,
  enabled: 'enabled, active, ativo, activo, actif, aktiv',
  type: 'material type, tipo material, type matiere, type materiau, materialtyp, materialart, type',
  bandLength1: band(LONG, 1),
  bandLength2: band(LONG, 2),
  bandWidth1: band(SHORT, 1),
  bandWidth2: band(SHORT, 2),
  id: 'id',
  kind: 'kind, tipo',
  leftover: 'leftover, offcut, remnant, retalho, sobra, retal, chute, rest, reststuck',
  buyable: 'can be bought, buyable, pode comprar',
  cost: 'cost, price, unit price, custo, preco, coste, costo, precio, cout, prix, kosten, preis',
  place:
    'place, location, rack, lugar, local, estante, localizacao, ubicacion, emplacement, lagerplatz, lagerort',
  lot: 'lot, heat, heat number, batch, lote, corrida, colada, coulee, charge',
  since: 'since, received, desde, recebido, recibido, depuis, seit',
};

export const HEADING_WORDS: ReadonlyMap<string, { heading: Heading; rank: number }> = new Map(
  (Object.entries(HEADINGS) as [Heading, string][]).flatMap(([heading, words]) =>
    list(words).map((word, rank) => [word.replaceAll(' ', ''), { heading, rank }] as const),
  ),
);

export const JOINING_WORDS = new Set(list('of, the, de, do, da, del, du, la, d, des, der, in, em, en'));

/** Of two lengths, the one to cut is the raw one. */
export const QUALIFIERS = byWord({
  raw: 'raw, cut, cutting, rough, bruto, bruta, corte, brut, brute, coupe, debit, roh, zuschnitt',
  plain: `part, piece, pieces, parts, panel, item, strip, bar, sheet, stock, required, req, needed, ordered, peca, pecas,
    pieza, piezas, teil`,
  finished: 'finished, final, net, acabado, acabada, liquido, fini, finie, fertig',
});

export const UNIT_WORDS = byWord<ReadUnit>({
  mm: 'mm, millimetre, millimetres, millimeter, millimeters, milimetro, milimetros',
  cm: 'cm, centimetre, centimetres, centimeter, centimeters, centimetro, centimetros, zentimeter',
  m: 'm, metre, metres, meter, meters, metro, metros',
  in: 'in, inch, inches, pol, polegada, polegadas, pulg, pulgada, pulgadas, po, pouce, pouces, zoll',
  ft: 'ft, foot, feet, pe, pes, pie, pies, pied, pieds, fuss',
});

export const FLAG_WORDS = byWord({
  yes: '1, true, yes, y, x, sim, s, si, oui, o, ja, j, verdadeiro, verdadero, vrai, wahr',
  no: '0, false, no, n, nao, non, nein, falso, faux, falsch, none, nenhum, ninguno, aucun, keine',
});

export const GRAIN_WORDS = byWord({
  length: 'h, horizontal, l, length, lengthwise, long, c, comprimento, largo, longueur, lange, langs',
  width: 'v, vertical, w, width, crosswise, cross, largura, ancho, largeur, breite, quer',
});

export const KIND_WORDS = byWord<Kind>({
  bar: 'bar, barra, dimensional, barre, stange, stab',
  panel: 'panel, sheet goods, chapa, panneau, tablero, platte, plattenmaterial',
  coil: 'coil, bobina, bobine',
});

/** Rows of a cutting list that nobody cuts. */
export const NOT_CUT =
  /hardware|acc?ess?o|ferrage|herraje|quincaill|beschlag|zubehor|edg(e|ing)|borda|canto|chant|kante|labour|group/;

export const TOTAL_WORDS =
  /^(grand |sub ?|gran )?(totals?|totais|totale?s|totaux|sum|soma|suma|somme|summe|gesamt(summe)?|insgesamt|zwischensumme|sous total)( (geral|general|parts|pieces|qty|de pecas|de piezas))?$/;

/** How the names of the months begin. */
export const MONTHS: readonly RegExp[] = [
  ...[/^(jan|ene)/, /^fe[bv]/, /^(mar|mrz)/, /^a[pbv]r/, /^ma[yi]/, /^(jun|juin)/],
  ...[/^(jul|juil)/, /^(aug|ago|aou)/, /^se[pt]/, /^o[cku]t/, /^nov/, /^d(ec|ez|ic)/],
];
