import type { Settings, ShopStatus } from '../../electron/service/api.ts';
import { call } from './client.ts';

export interface Shop {
  status: ShopStatus;
  settings: Settings;
  region: string;
}

/** Enough to draw the window while no shop file is open. */
const WITHOUT_SHOP: Settings = {
  shopName: '',
  language: null,
  unit: 'mm',
  feet: false,
  currency: '',
  theme: 'system',
  paper: 'A4',
  periodLength: 'week',
  planSeconds: 10,
  backupsKept: 1,
  metricStep: 0.1,
  inchStep: 1 / 32,
  squareAngle: 0,
  weightUnit: 'kg',
  weightUnder: 0,
  weightOver: 0.1,
};

export async function loadShop(): Promise<Shop> {
  const [status, settings, region] = await Promise.all([
    call('shop.status'),
    call('settings.get').catch(() => WITHOUT_SHOP),
    window.offcut.region(),
  ]);
  return { status, settings, region };
}
