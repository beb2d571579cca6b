import { closest } from '../../names/suggest';
import { splitUnitName, stemOf } from '../../names/unit-name';
import { BoundedMap } from '../../units/bounded-map';
import { dependenciesOf } from '../../units/dependencies';
import type { Loader } from '../../units/loader';
import { locateUnit } from '../../units/locate';
import { familyOf } from '../../units/mentions';
import { isWellKnown, wellKnownUnits } from '../../units/well-known';
import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

/** Units of the other types are mostly generated. */
const TYPES = ['service', 'socket', 'target', 'timer', 'path'];
const MOST_ANSWERS = 5000;

/** Names that differ only in their numbers are siblings, not slips. */
const shapeOf = (name: string): string => name.replace(/\d+/g, '');

interface Spellings {
  /** One known name for each shape. */
  readonly known: ReadonlyMap<string, string>;
  readonly answers: BoundedMap<string, string | undefined>;
}

const spellings = new WeakMap<Loader, Spellings>();

function meantFor(text: string, loader: Loader): string | undefined {
  const names = (): string[] =>
    [...wellKnownUnits(loader.path.scope).names, ...loader.finder.names()].filter((name) => splitUnitName(name));
  const { known, answers } = spellings.get(loader) ?? {
    known: new Map(names().map((name) => [shapeOf(name), name])),
    answers: new BoundedMap(MOST_ANSWERS),
  };
  spellings.set(loader, { known, answers });
  return answers.obtain(shapeOf(text), () => {
    const name = splitUnitName(text);
    if (!name || known.has(shapeOf(text))) return undefined;
    const { length } = name.prefix;
    const sameType = [...known.values()].filter(
      (other) => other.endsWith(`.${name.type}`) && other.includes('@') === text.includes('@'),
    );
    const asTarget = `${stemOf(name)}.target`;
    return (
      closest(text, sameType, length < 5 ? 0 : length < 12 ? 1 : 2) ??
      (asTarget.includes('-') && isWellKnown(asTarget, loader.path.scope) ? asTarget : undefined)
    );
  });
}

export const misspeltUnit: Rule = {
  id: 'misspelt-unit',
  severity: 'warning',
  explanation:
    "No unit has this name, but one with nearly the same name exists. systemd takes the dependency without a word, and it does nothing. It is a warning for systemd's own targets, and information otherwise.",
  checkUnit(view, report) {
    const { unit, file, loader, workspace } = view;
    for (const { kind, name, entry, span } of workspace.index.isReady ? dependenciesOf(unit) : []) {
      if (
        entry?.file !== file ||
        !span ||
        kind === 'Alias' ||
        !TYPES.includes(splitUnitName(name)?.type ?? '') ||
        entry.textOf(span).split('@')[0]?.includes('%')
      ) {
        continue;
      }
      if (
        isWellKnown(name, 'system') ||
        isWellKnown(name, 'user') ||
        loader.finder.find(name) ||
        loader.finder.find(familyOf(name))
      ) {
        continue;
      }
      const meant = meantFor(familyOf(name), loader);
      if (!meant || meant === file.source.identity.fileName || locateUnit(view, name).length > 0) continue;
      const isStandard = meant.endsWith('.target') && name.endsWith('.target') && isWellKnown(meant, loader.path.scope);
      const right = meant.includes('@') ? meant.replace(/@.*/, entry.textOf(span).replace(/^[^@]*/, '')) : meant;
      report({
        ...onLine(entry, span),
        severity: isStandard ? undefined : 'information',
        fixes: [replacing(entry, span, right)],
        message: `No unit ${name} is known. Did you mean ${right}?`,
      });
    }
  },
};
