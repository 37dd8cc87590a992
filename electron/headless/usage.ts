// Commander speaks English only: this gives its help and its complaints both languages.
import type { Command, CommanderError } from 'commander';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Terminal } from './terminal.ts';

const TITLES: Record<string, Phrase | undefined> = {
  'Usage:': phrase('Usage:', 'Uso:'),
  'Arguments:': phrase('Arguments:', 'Argumentos:'),
  'Options:': phrase('Options:', 'Opções:'),
  'Global Options:': phrase('For every command:', 'Para todos os comandos:'),
  'Commands:': phrase('Commands:', 'Comandos:'),
};

/** Call it before adding commands, which inherit these settings. */
export function speakThrough(program: Command, terminal: Terminal): Command {
  const optionsWord = terminal.text(phrase('[options]', '[opções]'));
  const commandWord = terminal.text(phrase('[command]', '[comando]'));
  const help = terminal.text(phrase('show this help', 'mostra esta ajuda'));
  return program
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.say(text.trimEnd()),
      writeErr: (text) => terminal.warn(text.trimEnd()),
      outputError: () => {},
    })
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => terminal.text(TITLES[title] ?? title),
      styleOptionText: (text) => text.replace('[options]', optionsWord),
      styleSubcommandText: (text) => text.replace('[command]', commandWord),
    })
    .helpOption('-h, --help', help)
    .helpCommand(`help ${commandWord}`, help);
}

export function complaintOf({ code, message }: CommanderError): Phrase {
  const name = /'(.*)'/.exec(message)?.[1] ?? '';
  const meant = /Did you mean (?:one of )?(.*)\?/.exec(message)?.[1];
  const complaints: Record<string, Phrase | undefined> = {
    'commander.unknownCommand': phrase(`There is no command "${name}".`, `Não existe o comando "${name}".`),
    'commander.unknownOption': phrase(`There is no option ${name}.`, `Não existe a opção ${name}.`),
    'commander.missingArgument': phrase(`The argument <${name}> is missing.`, `Falta o argumento <${name}>.`),
    'commander.optionMissingArgument': phrase(`${name} needs a value.`, `${name} precisa de um valor.`),
    'commander.excessArguments': phrase('There are too many arguments.', 'Há argumentos demais.'),
  };
  const { en, pt } = complaints[code] ?? phrase(message, message);
  return meant
    ? phrase(`${en} Did you mean ${meant}?`, `${pt} Você quis dizer ${meant}?`)
    : phrase(`${en} See "offcut --help".`, `${pt} Veja "offcut --help".`);
}
