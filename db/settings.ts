import { fromJson, type Store } from './store.ts';
import type { Settings } from './types/catalogue.ts';

const DEFAULTS: Settings = {
  shopName: '',
  language: null,
  unit: 'mm',
  feet: false,
  metricStep: 0.1,
  inchStep: 1 / 32,
  squareAngle: 0,
  weightUnit: 'kg',
  weightUnder: 0,
  weightOver: 0.1,
  currency: '',
  theme: 'system',
  paper: 'A4',
  periodLength: 'week',
  planSeconds: 10,
  backupsKept: 14,
};

export function getSettings(store: Store): Settings {
  const rows = store.all<{ key: string; value: string }>('SELECT key, value FROM settings');
  return { ...DEFAULTS, ...Object.fromEntries(rows.map(({ key, value }) => [key, JSON.parse(value)])) };
}

export function saveSettings(store: Store, changes: Partial<Settings>): void {
  for (const [key, value] of Object.entries(changes))
    if (value !== undefined) store.run('REPLACE INTO settings VALUES (?, ?)', key, JSON.stringify(value));
}

export const recall = (store: Store, key: string): unknown =>
  fromJson(store.column<string>('SELECT value FROM memory WHERE key = ?', key)[0] ?? null) ?? null;

export function remember(store: Store, key: string, value: unknown): void {
  store.run('REPLACE INTO memory VALUES (?, ?)', key, JSON.stringify(value ?? null));
}
