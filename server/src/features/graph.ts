import { formatUnitName, splitUnitName } from '../names/unit-name';
import { printable } from '../names/wording';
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

/** The unit, what it depends on to a depth of two, what depends on it, and every cycle through it. */
export function unitGraph(view: View, { uriOf }: Pick<Surroundings, 'uriOf'>): UnitGraph {
  const { loader, workspace } = view;
  const own = displayName(view);
  const depths = new Map([[own, 0]]);
  const edges = new Map<string, GraphEdge>();
  let truncated = false;

  function add(
    source: string,
    { kind: key, name, origin }: Pick<Dependency, 'kind' | 'name' | 'origin'>,
    depth: number,
    inCycle = false,
  ): void {
    if (key === 'Alias' || key === 'Also' || name === source) return;
    const [kind, label, reversed] = KINDS[key] ?? ['requirement', key];
    const fresh = [source, name].filter((node) => !depths.has(node));
    if (fresh.length > 0 && depths.size >= MOST_NODES) return void (truncated = true);
    for (const node of fresh) depths.set(node, reversed ? DEPTH : depth);
    const [from, to] = reversed ? [name, source] : [source, name];
    const known = edges.get(`${from} ${label} ${to}`);
    edges.set(`${from} ${label} ${to}`, {
      from,
      to,
      kind,
      label,
      implied: (known?.implied ?? true) && origin === 'implied',
      inCycle: inCycle || known?.inCycle === true,
    });
  }

  for (const dependency of dependenciesOf(view.unit)) add(own, dependency, 1);
  for (const { from, to } of [...edges.values()].filter(({ kind }) => kind === 'ordering')) {
    loader.ordering
      .cycle(from, to, own)
      ?.forEach(
        (name, index, cycle) => index > 0 && add(cycle[index - 1] ?? '', { kind: 'After', name, origin: 'implied' }, DEPTH, true),
      );
  }
  const triggers = ['socket', 'timer', 'path'].flatMap(
    (type) => loader.finder.find(view.file.source.identity.fileName.replace(/\w+$/, type)) ?? [],
  );
  for (const path of [
    ...triggers,
    ...workspace.index
      .mentioning(own)
      .slice(0, MOST_NODES)
      .map((file) => file.path),
  ]) {
    const other = workspace.viewAt(path, view.instance?.name);
    const name = other?.unit.context.name;
    if (
      !other ||
      !name ||
      !locateUnit(other, own).some((found) => view.unit.files.some(({ source }) => source.savedPath === found))
    ) {
      continue;
    }
    for (const dependency of dependenciesOf(other.unit)) {
      if (dependency.name === own) add(formatUnitName(name), dependency, DEPTH);
    }
  }
  for (const [node, depth] of depths) {
    const name = splitUnitName(node);
    const [path] = locateUnit(view, node);
    if (depth === 0 || !name || !path) continue;
    for (const dependency of dependenciesOf(workspace.loaderFor(path).load(name))) {
      const joinsShown = depths.has(dependency.name) && (dependency.origin !== 'implied' || dependency.kind === 'Triggers');
      if (joinsShown || (depth < DEPTH && dependency.origin !== 'implied' && name.type !== 'target')) {
        add(node, dependency, depth + 1);
      }
    }
  }
  const uriFor = (name: string): string | undefined => (name === own ? [view.file.path] : locateUnit(view, name)).map(uriOf)[0];
  return { nodes: [...depths.keys()].map((name) => ({ name, uri: uriFor(name) })), edges: [...edges.values()], truncated };
}

const STYLES: Readonly<Record<GraphEdge['kind'], string>> = { requirement: 'solid', ordering: 'dashed', conflict: 'dotted' };

export function toDot({ nodes, edges }: UnitGraph): string {
  const id = (name: string): string => `"${printable(name).replace(/["\\]/g, '\\$&')}"`;
  return [
    `digraph ${id(nodes[0]?.name ?? '')} {`,
    '  rankdir=LR;',
    '  node [shape=box];',
    ...nodes.map(({ name, uri }, index) => `  ${id(name)}${index === 0 ? ' [style=bold]' : uri ? '' : ' [color=gray]'};`),
    ...edges.map(
      ({ from, to, kind, label, implied, inCycle }) =>
        `  ${id(from)} -> ${id(to)} [label="${label}", style=${STYLES[kind]}${inCycle ? ', color=red' : implied ? ', color=gray' : ''}];`,
    ),
    '}\n',
  ].join('\n');
}
