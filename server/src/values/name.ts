/** Names that are only a matter of length and characters. */
import { describeCharacter } from '../names/unit-name';
import { quote } from '../names/wording';
import { hasFlag } from '../schema/grammar-spec';
import { nameList } from '../schema/name-lists';
import { byteLength } from '../syntax/escapes';
import type { Fragment } from '../syntax/fragment';
import { integerIn } from './integer';
import type { Grammar, Reader } from './reader';

interface NameKind {
  readonly label: string;
  readonly forbidden: RegExp;
  readonly longest: number;
  /** What else is wrong with it, as a clause. */
  fault?(text: string, version: number): string | false;
}

const STRICT_INTERFACES_SINCE = 248;
const dots = (text: string): string | false => /^\.\.?$/.test(text) && 'it has no room for a name';

function interfaceFault(text: string, version: number): string | false {
  const strict = version >= STRICT_INTERFACES_SINCE;
  if (/^\d+$/.test(text) || (strict && integerIn(text, 1, 2 ** 31 - 1))) return 'it is a number';
  return (
    dots(text) ||
    (strict && text.includes('%') && 'it has "%" in it') ||
    (strict && ['all', 'default'].includes(text) && 'the kernel reserves it')
  );
}

function controlGroupFault(text: string): string | false {
  const prefixes = ['cgroup', ...nameList('controller').names].map((name) => `${name}.`);
  const reserved =
    /^[_.]|^(?:tasks|notify_on_release|release_agent)$/.test(text) || prefixes.some((prefix) => text.startsWith(prefix));
  return reserved && "it could clash with the kernel's own files";
}

const KINDS = {
  bus: {
    label: 'bus name',
    forbidden: /(?!^:)[^\w.-]/u,
    longest: 255,
    fault: (text) =>
      !/^:[\w-]+(?:\.[\w-]+)+$|^(?!\d)[\w-]+(?:\.(?!\d)[\w-]+)+$/.test(text) &&
      'it needs two or more parts between dots, none starting with a digit',
  },
  'control-group': { label: 'control group name', forbidden: /\//, longest: 255, fault: controlGroupFault },
  credential: { label: 'credential name', forbidden: /[^ -~]|[/:]/u, longest: 255, fault: dots },
  descriptor: { label: 'file descriptor name', forbidden: /[^ -~]|:/u, longest: 255 },
  host: {
    label: 'host name',
    forbidden: /[^A-Za-z\d.-]/u,
    longest: 64,
    fault: (text) =>
      text.split('.').some((part) => /^$|^-|-$/.test(part)) && 'each part between dots starts and ends with a letter or digit',
  },
  interface: { label: 'network interface name', forbidden: /[^!-~]|[:/]/u, longest: 15, fault: interfaceFault },
  'long-interface': { label: 'network interface name', forbidden: /[^!-~]|[:/]/u, longest: 127, fault: interfaceFault },
  'log-namespace': { label: 'journal namespace', forbidden: /[^\w:.@-]/u, longest: 222, fault: dots },
  nft: { label: 'nftables name', forbidden: /^[^A-Za-z]|[^\w/\\.]/u, longest: 255 },
  'reboot-argument': { label: 'reboot argument', forbidden: /[^\0-\x7f]/u, longest: 255 },
  'rule-set': { label: 'rule set name', forbidden: /[\0-\x1f\x7f-\x9f/\\"'*?[]/u, longest: 255, fault: dots },
  session: { label: 'session name', forbidden: /[^ -~]|[:\\"'*?[]/u, longest: 255 },
} satisfies Record<string, NameKind>;

export type NameKindId = keyof typeof KINDS;

export function nameFault(text: string, id: NameKindId, version: number): string | undefined {
  const kind: NameKind = KINDS[id];
  const fault = faultIn(text, kind, version);
  return fault ? `${quote(text)} is no ${kind.label}: ${fault}` : undefined;
}

function faultIn(text: string, kind: NameKind, version: number): string | false | undefined {
  if (text === '') return 'it is empty';
  const character = kind.forbidden.exec(text)?.[0];
  if (character) return `it has ${describeCharacter(character)} in it`;
  return byteLength(text) > kind.longest ? `it has more than ${kind.longest} characters` : kind.fault?.(text, version);
}

export function readName(word: Fragment, reader: Reader, id: NameKindId): boolean {
  reader.part('text', word);
  const fault = nameFault(word.text, id, reader.version);
  return !fault || reader.reject(word, fault);
}

/** The first flag is the kind of name. `may-be-blank` allows one that expands to nothing. */
export const name: Grammar = {
  label: (spec) => KINDS[spec.flags?.[0] as NameKindId].label,
  read(value, reader, spec) {
    if (!value.isEmpty || !hasFlag(spec, 'may-be-blank')) readName(value, reader, spec.flags?.[0] as NameKindId);
  },
};
