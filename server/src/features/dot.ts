/** The dependency picture in Graphviz's language. */
import { printable } from '../names/wording';
import type { GraphEdge, UnitGraph } from './graph';

const STYLES: Readonly<Record<GraphEdge['kind'], string>> = { requirement: 'solid', ordering: 'dashed', conflict: 'dotted' };

const id = (name: string): string => `"${printable(name).replace(/["\\]/g, '\\$&')}"`;

function nodeLine({ name, uri }: UnitGraph['nodes'][number], index: number): string {
  if (index === 0) return `${id(name)} [style=bold]`;
  return uri ? id(name) : `${id(name)} [color=gray]`;
}

function edgeLine({ from, to, kind, label, implied, inCycle }: GraphEdge): string {
  const colour = inCycle ? 'red' : implied && 'gray';
  return `${id(from)} -> ${id(to)} [label="${label}", style=${STYLES[kind]}${colour ? `, color=${colour}` : ''}]`;
}

export function toDot({ nodes, edges }: UnitGraph): string {
  const statements = ['rankdir=LR', 'node [shape=box]', ...nodes.map(nodeLine), ...edges.map(edgeLine)];
  return `digraph ${id(nodes[0]?.name ?? '')} {\n${statements.map((statement) => `  ${statement};\n`).join('')}}\n`;
}
