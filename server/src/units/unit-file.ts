import { identifyFile, savedName, type FileIdentity } from '../names/file-identity';
import type { UnitType } from '../names/unit-name';
import { typeOfSection } from '../schema/sections';
import { SyntaxTree } from '../syntax/tree';

/** A file's text, in an editor's buffer or as read from disk. */
export class UnitFile {
  readonly identity: FileIdentity;
  /** Where its text will end up: `systemctl edit` opens a copy. */
  readonly savedPath: string;
  tree: SyntaxTree;

  constructor(
    readonly path: string,
    text: string,
  ) {
    this.identity = identifyFile(path);
    this.savedPath = path.replace(/[^/]+$/, savedName);
    this.tree = SyntaxTree.parse(text, this.identity.templated);
  }

  /** From its path, or else from its sections. */
  get type(): UnitType | undefined {
    if (this.identity.type) return this.identity.type;
    for (const line of this.tree.lines) {
      const type = line.kind === 'header' ? typeOfSection(line.name) : undefined;
      if (type) return type;
    }
    return undefined;
  }

  /** D-Bus activation files, and the XML of Avahi or Eclipse, share their suffixes with units. */
  get isLookalike(): boolean {
    const first = this.tree.lines.find(({ kind, content }) => !['blank', 'comment', 'control'].includes(kind) && !/^\s*#/.test(content));
    return first !== undefined && /^\s*(?:<[?!A-Za-z]|\[D-BUS Service\])/.test(first.content);
  }
}
