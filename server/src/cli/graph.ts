import { toDot } from '../features/dot';
import { unitGraph } from '../features/graph';
import { viewOfArgument } from './show';
import { EXIT } from './usage';

export function graph(args: string[]): number {
  const view = viewOfArgument('graph', args);
  view.workspace.indexAround(view.file.path);
  view.workspace.index.work();
  process.stdout.write(toDot(unitGraph(view, { uriOf: (path) => path })));
  return EXIT.clean;
}
