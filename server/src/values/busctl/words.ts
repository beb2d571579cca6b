/** Finds the busctl calls in a command, also inside a shell script. */
import { baseName } from '../../names/paths';
import type { Fragment } from '../../syntax/fragment';
import { MASK } from '../../syntax/placeholders';
import { splitWords } from '../../syntax/words';
import { expansionsIn } from '../reader';
import type { Command, Reading } from '../reading';

export interface Word {
  readonly source: Fragment;
  /** Undefined if a variable, a placeholder or something of the host goes into it. */
  readonly text: string | undefined;
  /** Whether it may turn into several words, or none. */
  readonly spreads: boolean;
}

const SHELL = /^(?:ba|da|a)?sh$/;
const WRAPPER = /^(?:env|sudo|exec|timeout|nice|then|else|do|if|while|until|!)$/;
/** A shell's word, or else one character that ends a command. */
const SHELL_TOKEN = /(?:[^\s"'`\\;|&<>()$]|\\.|"(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`|\$\([^()]*\)|\$)+|\S|\n/g;
const LONGEST_SCRIPT = 4096;

function scriptCommands(script: Fragment): Word[][] {
  const commands: Word[][] = [[]];
  for (const { 0: token, index } of script.text.length <= LONGEST_SCRIPT ? script.text.matchAll(SHELL_TOKEN) : []) {
    const source = script.slice(index, index + token.length);
    const isRedirection = /^\d$/.test(token) && /[<>]/.test(script.text[index + 1] ?? '');
    if (/^[;|&<>)\n]$|^#/.test(token) || isRedirection) {
      commands.push([]);
    } else {
      const isKnown = !/[$`*?[{]|^[("'\\]$/.test(token.replace(/a\{\w+\}/g, '')) && !/["'].*\\/.test(token);
      commands.at(-1)?.push({
        source,
        text: isKnown ? (splitWords(source, { quotes: true }).words[0]?.text ?? '') : undefined,
        spreads: !isKnown && !/^"[^"@]*"$/.test(token),
      });
    }
  }
  return commands;
}

/** For each call, the words after `busctl`. */
export function busctlCalls({ program, args, prefixes }: Command, reading: Reading): Word[][] {
  const expands = !prefixes.includes(':');
  const script = SHELL.test(baseName(program.text)) && /^-[a-z]*c$/.test(args[0]?.text ?? '') ? args[1] : undefined;
  const direct = [program, ...args.slice(Number(prefixes.includes('@')))].map((source) => ({
    source,
    text: expands && source.text.includes('$') ? undefined : source.text,
    spreads: expands && /^\$[^{$]/.test(source.text),
  }));
  return (script ? scriptCommands(script) : prefixes.includes('|') ? [] : [direct]).flatMap((all) => {
    const start = all.findIndex(({ text }) => baseName(text ?? '') === 'busctl');
    if (start < 0 || (start > 0 && !WRAPPER.test(baseName(all[0]?.text ?? '')))) return [];
    const words = all.slice(start + 1).map((word): Word => {
      if (!reading.known && word.source.text.includes(MASK)) return { ...word, text: undefined, spreads: true };
      return expansionsIn(reading.expansions, word.source.span).some(({ certainty }) => certainty !== 'exact')
        ? { ...word, text: undefined }
        : word;
    });
    return [words];
  });
}
