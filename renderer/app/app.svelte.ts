import { onDestroy, untrack } from 'svelte';
import type { MenuCommand } from '../../electron/window/bridge.ts';
import type { ServiceEvent, Settings, ShopStatus, Undoable } from '../../electron/service/api.ts';
import {
  languageOfLocale,
  phrase,
  translate,
  type Language,
  type Phrase,
  type Values,
} from '../../solver/model/phrase.ts';
import { stepsOf } from '../../solver/describe/shown-size.ts';
import type { Unit } from '../../solver/model/size.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';
import { call } from './client.ts';
import { formatsByUnit, localeOf, type Format } from './format.ts';
import { Query } from './query.svelte.ts';
import { parseRoute, type Route } from './route.ts';
import { loadShop, type Shop } from './shop.ts';
import { Toasts, type Toast, type ToastOptions } from './toasts.svelte.ts';

/** The state that all components share, from `useApp()`. Destructure its functions only, not its state. */
export class App {
  status: ShopStatus;
  settings: Settings;
  /** The locale of the system's regional formats, which may differ from that of its language. */
  readonly region: string;
  /** Counts the shop files opened; the screens start afresh with each. */
  opening = $state(0);
  route: Route = $state.raw(parseRoute(location.hash));
  /** Counts the changes to the shop; queries follow it. */
  revision = $state(0);
  /** The order that was open last, to come back to. */
  lastOrder: number | undefined;
  readonly toasts = new Toasts();
  readonly call = call;
  #commands: { command: MenuCommand; run: () => unknown }[] = [];

  /** For dates and numbers. */
  readonly locale = $derived.by(() => localeOf(this.language, this.region));

  readonly #formats = $derived.by(() => {
    const { feet, currency, weightUnit, squareAngle: square } = this.settings;
    return formatsByUnit({
      language: this.language,
      feet,
      currency,
      square,
      weightUnit,
      steps: stepsOf(this.settings),
      locale: this.region,
    });
  });

  constructor({ status, settings, region }: Shop) {
    this.region = region;
    this.status = $state.raw(status);
    this.settings = $state.raw(settings);
  }

  get language(): Language {
    return this.settings.language ?? languageOfLocale(navigator.language);
  }

  /** The format for values other than sizes, and for sizes without a material. */
  get format(): Format {
    return this.formatStored();
  }

  /** For the sizes of a job or a plan, which are `given` in the job's unit and shown in its material's. */
  readonly formatIn = (unit: Unit = 'mm', given = unit): Format => this.#formats(unit, given);

  /** For the shop's sizes, which are stored in millimetres and shown in `unit`. */
  readonly formatStored = (unit: Unit = this.settings.unit): Format => this.#formats(unit, 'mm');

  /** Reloads after a change to the shop. `replaced` means that another shop file is open. */
  async refresh(replaced = false): Promise<void> {
    if (!replaced) this.revision++;
    const { status, settings } = await loadShop();
    // Replacing the settings redraws everything, so skip it if they are equal.
    if (JSON.stringify(settings) !== JSON.stringify(this.settings)) this.settings = settings;
    this.status = status;
    if (replaced) this.opening++;
  }

  /** Translates an English message or a phrase into the window's language. */
  readonly t = (words: Phrase | string, values?: Values): string => translate(this.language, words, values);

  /** `place` is what follows the #/ of an address, such as plans/12. */
  readonly go = (place: string, { replace = false } = {}): void => {
    if (replace) location.replace(`#/${place}`);
    else location.hash = `#/${place}`;
    this.route = parseRoute(place);
  };

  /** Runs `load` now, and again after any change to the shop or to the state that it reads. */
  readonly query = <Data>(load: () => Promise<Data> | undefined): Query<Data> =>
    new Query(() => (void this.revision, load()));

  readonly toast = (text: Phrase, options?: ToastOptions): void =>
    untrack(() => this.toasts.add({ text, ...options }));

  /** Shows a toast with an Undo button for an operation. */
  readonly toastUndoable = (text: Phrase, { operation }: Undoable): void =>
    this.toast(text, { undo: () => call('undo', { operation }) });

  /** Runs an action and shows its failure, in which case the result is undefined. */
  readonly attempt = async <Result>(action: () => Result | Promise<Result>): Promise<Result | undefined> => {
    try {
      return await action();
    } catch (failure) {
      this.toast(phraseOf(failure), { failed: true });
      return undefined;
    }
  };

  /** Undoes the action of a toast, by default the latest. */
  readonly undo = (toast?: Toast): Promise<void> =>
    this.attempt(async () => {
      const taken = this.toasts.takeUndo(toast);
      await taken?.undo?.();
      this.toast(taken ? phrase('Undone: {what}', { what: taken.text }) : phrase('There is nothing to undo'));
    });

  /** Handles a menu command and its shortcut while the calling component is mounted. The newest handler runs first. */
  readonly onCommand = (command: MenuCommand, run: () => unknown): void => {
    const entry = { command, run };
    this.#commands.push(entry);
    onDestroy(() => (this.#commands = this.#commands.filter((other) => other !== entry)));
  };

  /** Returns false if nothing handles the command. A handler that returns false passes it on. */
  readonly runCommand = (command: MenuCommand): boolean =>
    this.#commands.toReversed().some((entry) => entry.command === command && entry.run() !== false);

  /** Listens to the service's events while the calling component is mounted. */
  readonly onEvent = (listener: (event: ServiceEvent) => void): void =>
    onDestroy(window.offcut.onEvent((event) => listener(event as ServiceEvent)));
}
