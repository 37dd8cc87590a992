import type { Delivery } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { counted } from '../app/words.ts';

export const deliveryStates: Record<Delivery['state'], Phrase> = {
  expected: phrase('Expected', 'Prevista'),
  received: phrase('Received', 'Recebida'),
  bought: phrase('Bought for a plan', 'Comprada para um plano'),
  counted: phrase('Found by a count', 'Achada na contagem'),
};

export const stockMessages = {
  addSize: phrase('Add a size', 'Adicionar medida'),
  editSize: phrase('Edit the size', 'Editar a medida'),
  noSizesTitle: phrase('No stock sizes yet', 'Ainda não há medidas de estoque'),
  noSizes: phrase(
    'Add the sizes that you buy, so that plans have something to cut.',
    'Adicione as medidas que você compra, para que os planos tenham o que cortar.',
  ),
  price: phrase('Price of one', 'Preço unitário'),
  coilWeight: phrase('Weight of one coil', 'Peso de uma bobina'),
  onHand: phrase('On hand', 'Em estoque'),
  reserved: phrase('Reserved', 'Reservado'),
  expected: phrase('Expected', 'Previsto'),
  onlyOnHand: phrase('While it lasts', 'Até acabar'),
  buyable: phrase('More can be bought', 'Pode-se comprar mais'),
  buyableHint: phrase(
    'Plans may then take more than is on hand, and list the rest to buy.',
    'Os planos podem então usar mais do que há em estoque, e listam o resto para compra.',
  ),
  ownTrim: phrase('It has a trim of its own', 'Tem refilo próprio'),
  sizeDeleted: (size: string): Phrase => phrase(`Size ${size} deleted`, `Medida ${size} excluída`),
  edit: phrase('Edit…', 'Editar…'),
  scrap: phrase('Scrap…', 'Sucatear…'),
  scrapTitle: (size: string): Phrase => phrase(`Scrap ${size}`, `Sucatear ${size}`),
  scrapped: (count: number): Phrase =>
    counted(count, 'piece scrapped|pieces scrapped', 'unidade sucateada|unidades sucateadas'),

  stockSize: phrase('Stock size', 'Medida de estoque'),
  receive: phrase('Receive', 'Receber'),
  receiveTitle: phrase('Receive a delivery', 'Receber uma entrega'),
  expect: phrase('Expect a delivery', 'Prever uma entrega'),
  expectedOn: phrase('Expected on', 'Prevista para'),
  expectHint: phrase(
    'Plans that look ahead count on it from then.',
    'Planos que olham adiante contam com ela a partir daí.',
  ),
  supplier: phrase('Supplier', 'Fornecedor'),
  received: (count: number): Phrase =>
    counted(count, 'piece received|pieces received', 'unidade recebida|unidades recebidas'),
  nowExpected: (day: string): Phrase => phrase(`Delivery expected on ${day}`, `Entrega prevista para ${day}`),
  cancelDelivery: phrase('Cancel the delivery', 'Cancelar a entrega'),
  cancelled: phrase('Delivery cancelled', 'Entrega cancelada'),
  day: phrase('Day', 'Dia'),
  state: phrase('State', 'Situação'),
  uncut: phrase('Uncut', 'Inteiras'),
  actions: phrase('Actions', 'Ações'),
  noDeliveries: phrase('No deliveries yet', 'Ainda não há entregas'),
  noDeliveriesText: phrase(
    'Receive what comes in, with its lot or heat number, and every leftover can be traced back to it.',
    'Receba o que chega, com o lote ou a corrida, e cada retalho poderá ser rastreado até a origem.',
  ),

  count: phrase('Count stock', 'Contar estoque'),
  countText: phrase(
    'Type what is really there. Sizes left empty stay as they are.',
    'Digite o que realmente existe. Medidas deixadas em branco ficam como estão.',
  ),
  onRecord: phrase('On record', 'No sistema'),
  countedColumn: phrase('Counted', 'Contado'),
  difference: phrase('Difference', 'Diferença'),
  bookCount: phrase('Book the count', 'Lançar a contagem'),
  corrected: (count: number): Phrase =>
    counted(count, 'size corrected|sizes corrected', 'medida corrigida|medidas corrigidas'),
};
