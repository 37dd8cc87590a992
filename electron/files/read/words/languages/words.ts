// The header words of English, Portuguese, Spanish, French, German, Italian, Polish and Dutch. This list also defines the
// ideas: what a word can mean, such as "length" or "total". A word may have several ideas.

export const IDEAS = {
  length: `length lengths comprimento longitud largo longueur lange laenge lunghezza dlugosc lengte len lg lng lgth lgt
    comp compr compto long longo lungh lung dl dlug lang lungo lunga dlugi dluga dluzsza langs longitudinal maior mayor`,
  width: `width widths largura ancho anchura largeur breite larghezza szerokosc breedte larg largh wid wdth wd wide szer
    br breed short curto curta corto corta court kurz kurze quer kort korte krotki krotka krotsza menor transversal base`,
  height: 'height altura alto hauteur hohe hoehe altezza wysokosc hoogte alt haut hgt ht wys high',
  depth: 'depth profundidade profundidad fondo profondeur tiefe profondita glebokosc diepte prof deep',
  thickness: `thickness espessura espesor grosor grueso epaisseur dicke starke staerke spessore grubosc dikte thick thk
    thck thkn esp espess ep epais sp spess gr grub gauge gage calibre`,
  size: `size sizes dimensions dimension dim dims medida medidas dimensoes dimensao tamanho dimensiones tamano taille cote
    cotes mass masse abmessung abmessungen grosse format formato dimensioni dimensione misura misure wymiar wymiary
    rozmiar afmeting afmetingen maat maten measure measurement measurements lxw lxb cxl lxl lxa lxh wxh bxh lxwxt lxwxh
    lxbxd lxbxh cxlxe`,
  diameter: 'diameter diametro diametre durchmesser srednica dia diam bitola ø fi',
  unit: 'unit units uom unidade unidad unite einheit unita jednostka eenheid um jm me und',

  count: `quantity qty quantidade qtde qtd qtdade qtdd quant cantidad cant ctd cdad quantite qte anzahl menge stuckzahl
    stueckzahl quantita qta ilosc liczba aantal hoeveelheid stuck stueck stk stck anz count copies copias pieces pcs
    pecas piezas pzas pzs pezzi pz sztuk sztuki szt stuks nos unidades uds qnt qnty qt nb nbr nbre nombre nooff off demand
    demanda bedarf onhand instock bestand amount instances occurrences repeat repeats exemplaires`,
  required:
    'required req reqd needed ordered planned soll benotigt requis requise solicitada solicitado richiesta',
  total: `total totals tot totale totais gesamt ges summe sum soma suma razem laczna laczny lacznie calkowita totaal
    ext extended`,
  each: 'each ea unit unitario unitaria unitaire unit einzel single un jedn stuk per por par pro je',
  most: 'max maximum maximo maxima maximal massimo massima maks maksymalna maximale heaviest upto',
  least: 'min minimum minimo minima minimal minimalna minimale',
  over: `overs over overrun overage extra extras spare spares surplus plus excedente excedentes excesso exceso mehr uber
    ueber eccedenza nadwyzka naddatek above upper acima mais mas`,
  under: 'under unders underrun minus below lower abaixo menos moins unter minder meno',
  tolerance: 'tolerance tol tolerancia toleranz tolleranza tolerancja tolerantie',
  weight: 'weight peso poids gewicht waga masa ciezar wt wgt gew mass masse massa tonnage',
  weightUnit: `kg kgs kilo kilos kilograms quilos lb lbs pounds libras ton tons tonne tonnes tonnen toneladas tonelada
    tonnellate`,
  perLength:
    'perm permetre permetr permeter permetro perml perlfm permb perft perfoot linear lineal lineaire lineico meter',
  perWeight: 'pert perto perton pertonne pertonelada pertonnellata perkg perlb',

  raw: `raw cut cutting rough blank saw bruto bruta corte brut brute coupe debit roh zuschnitt schnitt sage grezzo grezza
    taglio ciecia ciecie brutto zaag ruw gross sawn unplaned`,
  /** Beside a size, these make it the raw size. */
  enlarged: 'over oversize oversized',
  oversize: `oversize allowance overmeasure sobremedida sobremetal demasia surcote aufmass zugabe ubermass sovrametallo
    sovramisura naddatek overmaat toeslag`,
  finished: `finished finish final net acabado acabada liquido liquida terminado terminada neto fini finie fertig finito
    finita netto gotowy gotowa overall`,

  part: `part parts peca pecas pieza piezas piece pieces teil teile bauteil werkstuck pezzo pezzi particolare czesc czesci
    formatka formatki onderdeel deel member component components componente composant element elemento elementu
    elementy detail detal item artikel article articulo artigo articolo art product produto producto produit prodotto
    produkt body object objeto`,
  form: 'panel panels painel panneau pannello paneel bar bars barra barras barre barres stab stabe strip strips tira tiras fleje streifen',
  name: `name names nome nombre nom naam nazwa designation designacao designacion bezeichnung benennung denominacion
    denominacao denominazione benaming bez title titulo`,
  description: `description descricao descripcion beschreibung descrizione opis omschrijving beschrijving libelle desc
    descr function funcao funcion fonction funktion role`,
  label: 'label etiqueta rotulo etiquette etikett etichetta etykieta tag',
  mark: 'mark marks piecemark mk marca marcacao repere rep marke marcatura oznaczenie merk posnr',
  position: 'position pos posicao posicion posizione pozycja poz positie',
  code: `code codigo cod codice kod reference referencia ref referenz riferimento rif referentie symbol sku id ident
    identifier identificacao identificador kennung`,
  number: 'number no nr num numero nummer numer nro lp n',
  assembly: `assembly assy asm subassembly cabinet cab carcass module modulo movel mueble meuble caisson mobile mobel
    korpus schrank baugruppe szafka mebel kast meubel conjunto ensemble assemblage assieme zespol samenstelling frame`,
  room: `room ambiente comodo estancia raum stanza pomieszczenie ruimte group grupo groupe gruppe gruppo grupa groep
    parent`,
  note: `note notes comment comments remark remarks obs observacao observacoes observacion observaciones nota notas
    comentario comentarios commentaire commentaires remarque remarques observation observations bemerkung bemerkungen
    anmerkung kommentar notiz hinweis annotazioni commento osservazioni uwagi uwaga komentarz opmerking opmerkingen
    notitie complemento info information memo instructions`,

  material: `material materials materiau materiaux matiere werkstoff materiale materialu materiaal materiaprima materia
    mat matl mtl substrate support supporto species essence wood madeira madera bois holz holzart legno drewno hout houtsoort timber`,
  board: 'board sheet plate chapa tablero placa platte platten lastra plyta plyty plaat stock core',
  decor:
    'decor dekor decoro colour color cor couleur farbe colore kolor kleur padrao coloris laminate laminado',
  profile: `profile profiles perfil profil profilo profilato profilu profiel section sections secao seccao seccion
    querschnitt sezione przekroj doorsnede ksztaltownik xsection crosssection extrusion`,
  shape: 'shape forma forme form ksztalt vorm',
  grade: `grade quality qualidade calidad qualite nuance gute guete qualitat sorte qualita gatunek kwaliteit alloy liga
    aleacion alliage legierung lega stop legering spec specification grau grado steel aco acero acier stahl acciaio
    stal stali staal`,
  type: 'type typ tipo kind art rodzaj soort tipologia category categoria',
  class: 'class classe clase klasse klasa',

  band: `edge edges edging band bands banding edgeband edgebanding eb tape lipping fita fitas borda bordas orla canto
    cantos tapacanto tapacantos cubrecanto chant chants kante kanten umleimer anleimer bekantung bordo bordi
    bordatura okleina okleiny oklejanie obrzeze obrzeza krawedz krawedzi kant kantenband afplak rand`,
  front: 'front frente frontal delantero avant av vorne vorn davanti fronte anteriore przod przodu voor',
  back: 'back rear tras atras traseira trasero arriere ar hinten dietro retro posteriore posterior tyl tylu achter',
  left: 'left esquerda esquerdo esq izquierda izquierdo izq gauche links linke sinistra sinistro sx lewa lewy lewej',
  right: `right direita direito dir derecha derecho der droite droit rechts rechte destra destro dx prawa prawy prawej`,
  top: 'top superior sup cima arriba haut oben sopra superiore alto gora gorna gory boven',
  bottom: 'bottom bot inferior inf baixo abajo bas unten sotto inferiore basso dol dolna dolu onder',
  side: 'side sides lado lados cote cotes seite lato lati bok strona zijde',

  angle: `angle angles mitre miter mitres miters bevel angulo angulos ang inglete esquadria onglet winkel gehrung angolo
    angoli kat katy hoek verstek`,
  degrees: 'deg degree degrees graus grados degres grad gradi stopnie graden',
  start: 'start begin first near lead inicio inicial debut anfang inizio iniziale poczatek',
  end: 'end second far trail fim fin final ende fine finale koniec eind einde',

  grain: `grain veio veios veia veta fibra fil maserung maser faser struktur venatura vena sloje sloj slojow uslojenie
    uslojenia nerf draad texture textura`,
  direction: 'direction dir sentido direcao direccion sens richtung verso senso direzione kierunek richting',
  rotate: `rotate rotation rotatable rotated turn girar gira giro rotacao rotacionar rotar rotacion pivoter tourner drehen
    drehbar drehung ruotare ruota rotazione ruotabile obrot obracanie obracac obrotowo draaien draaibaar roteren rotatie`,
  may: 'can may allow allowed pode permite permitir puede peut darf erlaubt puo consenti mozna mag',
  not: 'no not nao non nicht nie niet sem sin sans',
  locked: 'oriented locked lock fixed fixo fijo',
  enabled: 'enabled active ativo activo actif aktiv attivo aktywny actief',

  order: `order pedido ordem orden commande cde auftrag bestellung ordine commessa zamowienie zamowienia zlecenie
    zlecenia opdracht bestelling job po wo workorder project projeto proyecto projet projekt progetto obra affaire
    kommission`,
  customer: 'customer client cliente kunde kunden klient klienta klant',
  due: `due delivery deadline entrega prazo vencimento plazo livraison echeance delai liefertermin liefer termin fallig
    consegna scadenza dostawy levering lever ship`,
  date: 'date data fecha datum',

  coil: 'coil coils bobina bobine rolo rollo rotolo krag kregu rol roll',
  leftover: `leftover offcut remnant retalho sobra retal retazo chute rest reststuck sfrido avanzo resztka odpad
    restant`,
  buyable: 'canbebought buyable podecomprar sepuedecomprar achetable peutetreachete kaufbar bestellbar',
  price: 'cost price custo preco coste costo precio cout prix kosten preis prezzo cena koszt prijs',
  money: 'eur usd brl gbp pln chf',
  place: `place location loc rack bay bin lugar local estante localizacao ubicacion emplacement lagerplatz lagerort
    platz ort lager ubicazione lokalizacja miejsce locatie warehouse storage deposito almacen magazzino magazyn`,
  lot: 'lot heat batch cast melt lote corrida colada coulee charge chargen schmelze colata lotto wytop wytopu partia smelt',
  assumed: 'assumed presumido suposto supuesto presume suppose angenommen',
  since:
    'since received desde recebido recebimento recibido depuis recu seit eingang arrivo ontvangen entrada',
  supplier: `supplier vendor mill fornecedor usina proveedor fournisseur lieferant fornitore dostawca leverancier`,
  leadTime: `leadtime leaddays deliverytime deliverydays lieferzeit lieferfrist wiederbeschaffungszeit prazodeentrega
    plazodeentrega delaidelivraison delai prazo plazo tempodiconsegna tempidiconsegna czasdostawy levertijd`,
  days: 'days day dias jours tage tagen giorni dni dagen дни дней дн днів gün dny dnů dní 天 日',
  weeks:
    'weeks week wks semanas semaines wochen settimane tygodnie weken недели недель тижні hafta týdny 周 週',
  pack: `pack packs packsize bundle multiple multiplo pacote fardo embalagem paquete colisage paquet vpe bund gebinde
    verpackungseinheit confezione pacco paczka opakowanie verpakking bundel`,
  safetyStock: `minstock minimumstock safetystock reorderlevel reorderpoint minlevel minonhand estoqueminimo estoquemin
    stockminimo stockminimum stockmini stockmin mindestbestand meldebestand minbestand scortaminima stanminimalny
    minimumvoorraad`,
  defects: `knots knot defects defect flaws defeitos nudos defectos noeuds nœuds defauts aste aeste fehlstellen nodi difetti
    seki wady noesten kwasten`,

  area: 'area superficie surface flache flaeche powierzchnia oppervlakte sqm sqft',
  /** A header with one of these words is about something that Offcut does not read. */
  other: `volume volumen perimeter perimetro hole
    holes furo furos bohrung groove grooving nut rasgo ranura cnc program programme programm barcode diagram drawing
    file image picture layer kerf trim margin offset radius inner outer flange web paint time hours include
    library import index status phase revision rev page waste yield phone email address density`,
  /** Words that do not change the meaning of a header. */
  filler: `of the to for de do da del della di du la le el d des der in em en na z w van a bounding box along`,
} as const;

export type Idea = keyof typeof IDEAS;

/**
 * The words of one language, separated by spaces. Within an idea, an earlier word is preferred to a later one. A phrase
 * is written without its spaces. A word that ends in * is a stem, which stands for every word that begins with it.
 */
export type Words = Partial<Record<Idea, string>>;
