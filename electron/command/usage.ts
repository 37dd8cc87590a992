// Translates Commander's help and error messages, which are in English only.
import type { Command, CommanderError } from 'commander';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Terminal } from './terminal.ts';

const TITLES: Record<string, Phrase | undefined> = {
  'Usage:': phrase('Usage:'),
  'Arguments:': phrase('Arguments:'),
  'Options:': phrase('Options:'),
  'Global Options:': phrase('For every command:'),
  'Commands:': phrase('Commands:'),
};

/** Call it before adding commands, which inherit these settings. */
export function translateCommander(program: Command, terminal: Terminal): Command {
  const optionsWord = terminal.text(phrase('[options]'));
  const commandWord = terminal.text(phrase('[command]'));
  const help = terminal.text(phrase('show this help'));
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

export function usageErrorOf({ code, message }: CommanderError): Phrase {
  const name = /'(.*)'/.exec(message)?.[1] ?? '';
  const meant = /Did you mean (?:one of )?(.*)\?/.exec(message)?.[1];
  const messages: Record<string, Phrase | undefined> = {
    'commander.unknownCommand': phrase('There is no command "{name}".', { name }),
    'commander.unknownOption': phrase('There is no option {name}.', { name }),
    'commander.missingArgument': phrase('The argument <{name}> is missing.', { name }),
    'commander.optionMissingArgument': phrase('{name} needs a value.', { name }),
    'commander.excessArguments': phrase('There are too many arguments.'),
  };
  const complaint = messages[code] ?? message;
  return meant
    ? phrase('{complaint} Did you mean {meant}?', { complaint, meant })
    : phrase('{complaint} See "offcut --help".', { complaint });
}
