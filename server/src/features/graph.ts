import { formatUnitName, splitUnitName, TRIGGER_TYPES } from '../names/unit-name';
import { dependenciesOf, type Dependency } from '../units/dependencies';
import { locateUnit } from '../units/locate';
import type { View } from '../units/workspace';
import { displayName } from './instances';
import type { Surroundings } from './surroundings';

export interface GraphEdge {
  /** A requirement points at what is needed, an ordering at what starts first. */
  from: string;
  to: string;
  kind: 'requirement' | 'ordering' | 'conflict';
  label: string;
  /** Whether systemd adds it by itself. */
  implied: boolean;
  inCycle: boolean;
}

export interface UnitGraph {
  /** The first node is the unit itself. */
  nodes: { name: string; uri?: string | undefined }[];
  edges: GraphEdge[];
  /** Whether units were left out to keep it readable. */
  truncated: boolean;
}

const MOST_NODES = 60;
const DEPTH = 2;
const KINDS: Readonly<Record<string, readonly [kind: GraphEdge['kind'], label: string, reversed?: boolean]>> = {
  After: ['ordering', 'After'],
  Before: ['ordering', 'After', true],
  Conflicts: ['conflict', 'Conflicts'],
  WantedBy: ['requirement', 'Wants', true],
  RequiredBy: ['requirement', 'Requires', true],
  UpheldBy: ['requirement', 'Upholds', true],
};

/** The picture so far. Each node has its distance from the unit. */
class Sketch {
  readonly depths: Map<string, number>;
  readonly edges = new Map<string, GraphEdge>();
  truncated = false;

  constructor(readonly own: string) {
    this.depths = new Map([[own, 0]]);
  }

  add(source: string, { kind: key, name, origin }: Dependency, depth: number, inCycle = false): void {
    if (key === 'Alias' || key === 'Also' || name === source) return;
    const [kind, label, reversed] = KINDS[key] ?? ['requirement', key];
    const fresh = [source, name].filter((node) => !this.depths.has(node));
    if (fresh.length > 0 && this.depths.size >= MOST_NODES) {
      this.truncated = true;
      return;
    }
    for (const node of fresh) this.depths.set(node, reversed ? DEPTH : depth);
    const [from, to] = reversed ? [name, source] : [source, name];
    const id = `${from} ${label} ${to}`;
    const known = this.edges.get(id) ?? { implied: true, inCycle: false };
    this.edges.set(id, {
      from,
      to,
      kind,
      label,
      implied: known.implied && origin === 'implied',
      inCycle: known.inCycle || inCycle,
    });
  }
}

function addCycles(sketch: Sketch, { loader }: View): void {
  for (const { from, to } of [...sketch.edges.values()].filter(({ kind }) => kind === 'ordering')) {
    let before: string | undefined;
    for (const name of loader.ordering.cycle(from, to, sketch.own) ?? []) {
      if (before) sketch.add(before, { kind: 'After', name, origin: 'implied' }, DEPTH, true);
      before = name;
    }
  }
}

/** The units that name this one or start it, unless they mean another file of its name. */
function addDependents(sketch: Sketch, { loader, workspace, file, unit, instance }: View): void {
  const triggers = TRIGGER_TYPES.flatMap((type) => loader.finder.find(file.source.identity.fileName.replace(/\w+$/, type)) ?? []);
  const mentioning = workspace.index.mentioning(sketch.own).slice(0, MOST_NODES);
  const isOurs = (path: string): boolean => unit.files.some(({ source }) => source.savedPath === path);
  for (const path of [...triggers, ...mentioning.map((other) => other.path)]) {
    const other = workspace.viewAt(path, instance?.name);
    const name = other?.unit.context.name;
    if (!other || !name || !locateUnit(other, sketch.own).some(isOurs)) continue;
    for (const dependency of dependenciesOf(other.unit)) {
      if (dependency.name === sketch.own) sketch.add(formatUnitName(name), dependency, DEPTH);
    }
  }
}

/** Goes on from each unit in the picture. Targets and implied dependencies bring in no new units, since they lead everywhere. */
function addNeighbours(sketch: Sketch, view: View): void {
  for (const [node, depth] of sketch.depths) {
    const name = splitUnitName(node);
    const [path] = locateUnit(view, node);
    if (depth === 0 || !name || !path) continue;
    for (const dependency of dependenciesOf(view.workspace.loaderFor(path).load(name))) {
      const isWritten = dependency.origin !== 'implied';
      const joinsShown = sketch.depths.has(dependency.name) && (isWritten || dependency.kind === 'Triggers');
      if (joinsShown || (depth < DEPTH && isWritten && name.type !== 'target')) sketch.add(node, dependency, depth + 1);
    }
  }
}

/** The unit, what it depends on to a depth of two, what depends on it, and every cycle through it. */
export function unitGraph(view: View, { uriOf }: Pick<Surroundings, 'uriOf'>): UnitGraph {
  const sketch = new Sketch(displayName(view));
  for (const dependency of dependenciesOf(view.unit)) sketch.add(sketch.own, dependency, 1);
  addCycles(sketch, view);
  addDependents(sketch, view);
  addNeighbours(sketch, view);
  const nodes = Array.from(sketch.depths.keys(), (name) => {
    const path = name === sketch.own ? view.file.path : locateUnit(view, name)[0];
    return { name, uri: path && uriOf(path) };
  });
  return { nodes, edges: [...sketch.edges.values()], truncated: sketch.truncated };
}
