import type { Phrase } from '../../solver/model/phrase.ts';

export interface ToastOptions {
  /** Takes the action back; offered on the toast and on Ctrl+Z. */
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

/** What the application has said it did, and how to take it back. */
export class Toasts {
  shown = $state.raw<Toast[]>([]);
  #undoable: Toast[] = [];

  add(told: Omit<Toast, 'shownAt'>): void {
    const toast = { ...told, shownAt: performance.now() };
    const others = this.shown.filter(({ text }) => text.en !== toast.text.en);
    this.shown = [...others, toast].slice(-MOST_SHOWN);
    if (toast.undo) this.#undoable = [...this.#undoable, toast].slice(-MOST_UNDONE);
    if (!toast.failed) setTimeout(() => this.close(toast), SECONDS_SHOWN * 1000);
  }

  close(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }

  /** A change that was asked for before a failure may be part of the very action that failed. */
  closeFailuresBefore(time: number): void {
    this.shown = this.shown.filter(({ failed, shownAt }) => !failed || shownAt >= time);
  }

  /** Gives up a toast, the latest unless named, so that its action is undone once only. */
  takeUndo(toast = this.#undoable.at(-1)): Toast | undefined {
    this.#undoable = this.#undoable.filter((other) => other !== toast);
    if (toast) this.close(toast);
    return toast;
  }

  /** After a change of screen, Ctrl+Z must not take back what is no longer in sight. */
  forgetUnseen(): void {
    this.#undoable = this.#undoable.filter((toast) => this.shown.includes(toast));
  }

  /** Another shop file is open, in which nothing of this can be undone. */
  clear(): void {
    this.shown = [];
    this.#undoable = [];
  }
}
