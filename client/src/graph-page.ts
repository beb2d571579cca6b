import { randomUUID } from 'node:crypto';
import type { GraphResult } from '../../server/src/lsp/protocol';
import { escapeHtml, graphSvg } from './graph-svg';

const STYLE = `
  svg { display: block; margin: auto; max-width: 100%; min-width: 320px; max-height: 400vh; }
  text { text-anchor: middle; dominant-baseline: central; fill: currentColor; }
  .requirement { color: var(--vscode-charts-blue); }
  .ordering { color: var(--vscode-descriptionForeground); }
  .conflict { color: var(--vscode-charts-purple); }
  .cycle { color: var(--vscode-errorForeground); }
  .implied { opacity: 0.55; }
  marker path { fill: currentColor; }
  .edge path { fill: none; stroke: currentColor; stroke-width: 1.4; }
  .edge.ordering path { stroke-dasharray: 6 4; }
  .edge.conflict path { stroke-dasharray: 2 3; }
  .edge.cycle path { stroke-width: 2.4; }
  .edge text { font-size: 11px; paint-order: stroke; stroke: var(--vscode-editor-background); stroke-width: 5; }
  .node { font: 12px monospace; cursor: pointer; }
  .node rect { fill: var(--vscode-editorWidget-background); stroke: currentColor; }
  .node:not(.absent):hover rect, .node:focus rect { stroke: var(--vscode-focusBorder); stroke-width: 2; }
  .own { color: var(--vscode-button-foreground); }
  .own rect { fill: var(--vscode-button-background); stroke: var(--vscode-contrastBorder, none); }
  .absent { cursor: default; color: var(--vscode-descriptionForeground); }
  .absent rect { fill: none; stroke-dasharray: 2 2; }
  p span { margin-right: 1.5em; white-space: nowrap; }
  i { display: inline-block; width: 28px; margin-right: 6px; vertical-align: middle; border-top: 2px dashed; }
  .requirement i { border-top-style: solid; }`;

const SCRIPT = `
  const editor = acquireVsCodeApi();
  const open = ({ target }) => target.closest('[data-node]') && editor.postMessage(Number(target.closest('[data-node]').dataset.node));
  addEventListener('click', open);
  addEventListener('keydown', (event) => event.key === 'Enter' && open(event));`;

export function graphPage(graph: GraphResult): string {
  const nonce = randomUUID();
  const cycle = graph.edges.some(({ inCycle }) => inCycle) ? '<span class="cycle"><i></i>ordering cycle</span> ' : '';
  return `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<title>${escapeHtml(graph.nodes[0]?.name ?? '')}</title><style nonce="${nonce}">${STYLE}</style></head><body>
<p><span class="requirement"><i></i>pulls in</span> <span class="ordering"><i></i>starts after</span> ${cycle}<span class="implied">pale: implied by systemd</span>
${graph.truncated ? '<span>Some units are left out.</span>' : ''}</p>
${graphSvg(graph)}<script nonce="${nonce}">${SCRIPT}</script></body></html>`;
}
