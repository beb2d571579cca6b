import { Graph, layout } from '@dagrejs/dagre';
import type { GraphResult } from '../../server/src/lsp/protocol';

const CHARACTER_WIDTH = 7.3;
const NODE_HEIGHT = 28;

interface Point {
  x: number;
  y: number;
}

export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** A smooth line that ends exactly at the first and the last point. */
function curve(points: readonly Point[]): string {
  const at = ({ x, y }: Point): string => `${x.toFixed(1)},${y.toFixed(1)}`;
  return points
    .map((point, index) => {
      const next = points[index + 1];
      if (index === 0 || !next) return `${index === 0 ? 'M' : 'L'}${at(point)}`;
      return `Q${at(point)} ${at({ x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 })}`;
    })
    .join(' ');
}

/** Nodes are known to the page by their index alone, so that no name or URI is ever read back from it. */
export function graphSvg({ nodes, edges }: GraphResult): string {
  const graph = new Graph({ multigraph: true }).setGraph({
    rankdir: 'TB',
    nodesep: 24,
    ranksep: 44,
    edgesep: 14,
    marginx: 12,
    marginy: 12,
  });
  const idOf = (name: string): string => String(nodes.findIndex((node) => node.name === name));
  nodes.forEach(({ name }, index) =>
    graph.setNode(String(index), { width: name.length * CHARACTER_WIDTH + 20, height: NODE_HEIGHT }),
  );
  edges.forEach(({ from, to, label }, index) =>
    graph.setEdge(idOf(from), idOf(to), { width: label.length * 6, height: 12, labelpos: 'c' }, String(index)),
  );
  layout(graph);

  const lines = edges.map(({ from, to, kind, label, implied, inCycle }, index) => {
    const { points = [], x, y } = graph.edge(idOf(from), idOf(to), String(index)) as Point & { points?: Point[] };
    const tone = inCycle ? 'cycle' : kind;
    return `<g class="edge ${kind} ${tone}${implied && !inCycle ? ' implied' : ''}"><path d="${curve(points)}" marker-end="url(#${tone})"/><text x="${x}" y="${y}">${escapeHtml(label)}</text></g>`;
  });
  const boxes = nodes.map(({ name, uri }, index) => {
    const { x, y, width, height } = graph.node(String(index)) as Point & { width: number; height: number };
    const role = `class="node${index === 0 ? ' own' : ''}${uri ? '' : ' absent'}"${uri ? ` data-node="${index}" tabindex="0" role="link"` : ''}`;
    return `<g ${role}><rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="4"/><text x="${x}" y="${y}">${escapeHtml(name)}</text></g>`;
  });
  const arrows = ['requirement', 'ordering', 'conflict', 'cycle'].map(
    (tone) =>
      `<marker id="${tone}" class="${tone}" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8" markerUnits="userSpaceOnUse" orient="auto"><path d="M0,0 L8,4 L0,8 z"/></marker>`,
  );
  const { width = 0, height = 0 } = graph.graph() as { width?: number; height?: number };
  return `<svg width="${width}" viewBox="0 0 ${width} ${height}"><defs>${arrows.join('')}</defs>${lines.join('')}${boxes.join('')}</svg>`;
}
