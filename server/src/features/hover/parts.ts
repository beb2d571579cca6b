import type { Manual } from '../../manual/manual';
import type { Directive } from '../../schema/directives';
import type { Entry } from '../../units/analysis';
import type { View } from '../../units/workspace';
import type { Part, PartKind } from '../../values/reading';
import { valueDocumentation } from '../documentation';
import { code, head, pageLink, paragraphs, plain } from '../markdown';
import type { Surroundings } from '../surroundings';

export interface PartContext {
  readonly entry: Entry;
  readonly directive: Directive;
  readonly view: View;
  readonly manual: Manual;
  readonly surroundings: Surroundings;
}

type Describe = (part: Part, context: PartContext) => string | undefined;

const byMeaning: Describe = ({ text, meaning }) => meaning && `${code(text)}: ${plain(meaning)}`;

const DESCRIBERS: Partial<Record<PartKind, Describe>> = {
  keyword: ({ text, meaning }, { directive, manual }) => valueDocumentation(directive, text, meaning, manual),
  unit({ text }, { view, manual }) {
    const special = manual.specialUnit(text, view.file.context.scope);
    return special && paragraphs(head(text, pageLink('systemd.special', 7, text)), special);
  },
};

export const describePart: Describe = (part, context) => (DESCRIBERS[part.kind] ?? byMeaning)(part, context);
