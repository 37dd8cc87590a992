// Remembers the window's position and size.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Rectangle } from 'electron';

export interface Place {
  x?: number;
  y?: number;
  width: number;
  height: number;
  maximized: boolean;
}

const FIRST = { width: 1366, height: 860 };

function readPlace(file: string): Required<Place> | undefined {
  try {
    const { x, y, width, height, maximized } = JSON.parse(readFileSync(file, 'utf8'));
    if (![x, y, width, height].every(Number.isInteger) || width <= 0 || height <= 0) return undefined;
    return { x, y, width, height, maximized: maximized === true };
  } catch {
    return undefined;
  }
}

/** Whether enough of the title bar is on this screen to drag it. */
const isWithinReach = ({ x, y, width }: Rectangle, screen: Rectangle): boolean =>
  x + width > screen.x + 100 &&
  x < screen.x + screen.width - 100 &&
  y > screen.y - 20 &&
  y < screen.y + screen.height - 100;

/** `screens` are the work areas, the main one first. A window whose screen is gone moves to the main one. */
export function recallPlace(file: string, screens: readonly Rectangle[]): Place {
  const saved = readPlace(file);
  if (saved && screens.some((screen) => isWithinReach(saved, screen))) return saved;
  const [main] = screens;
  const { width, height } = saved ?? FIRST;
  const maximized = saved?.maximized ?? main.width <= width;
  return { width: Math.min(width, main.width), height: Math.min(height, main.height), maximized };
}

export function rememberPlace(file: string, place: Place): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify(place));
  } catch {
    // The window must close even if its size cannot be saved.
  }
}
