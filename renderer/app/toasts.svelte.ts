import type { Phrase } from '../../solver/model/phrase.ts';

export interface ToastOptions {
  /** Undoes the action. The toast's button and Ctrl+Z call it. */
  undo?: () => unknown;
  /** A failure stays until it is closed, or until a later change to the shop succeeds. */
  failed?: boolean;
}

export interface Toast extends ToastOptions {
  text: Phrase;
  shownAt: number;
}

const MOST_SHOWN = 3;
const MOST_UNDONE = 50;
const SECONDS_SHOWN = 7;

/** The messages about recent actions, with their undo functions. */
export class Toasts {
  shown = $state.raw<Toast[]>([]);
  #undoable: Toast[] = [];

  add(message: Omit<Toast, 'shownAt'>): void {
    const toast = { ...message, shownAt: performance.now() };
    const others = this.shown.filter(({ text }) => text.en !== toast.text.en);
    this.shown = [...others, toast].slice(-MOST_SHOWN);
    if (toast.undo) this.#undoable = [...this.#undoable, toast].slice(-MOST_UNDONE);
    if (!toast.failed) setTimeout(() => this.close(toast), SECONDS_SHOWN * 1000);
  }

  close(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }

  /** Closes failures shown before `time`. A later one may belong to the action that made the change. */
  closeFailuresBefore(time: number): void {
    this.shown = this.shown.filter(({ failed, shownAt }) => !failed || shownAt >= time);
  }

  /** Removes and returns a toast, by default the latest, so that its action is undone only once. */
  takeUndo(toast = this.#undoable.at(-1)): Toast | undefined {
    this.#undoable = this.#undoable.filter((other) => other !== toast);
    if (toast) this.close(toast);
    return toast;
  }

  /** After a change of screen, Ctrl+Z must not undo an action that is no longer visible. */
  forgetUnseen(): void {
    this.#undoable = this.#undoable.filter((toast) => this.shown.includes(toast));
  }

  /** Called when another shop file is opened, because these actions cannot be undone there. */
  clear(): void {
    this.shown = [];
    this.#undoable = [];
  }
}
