import { URI } from 'vscode-uri';

/** The core's name for a document. One that is no file gets a path that no folder on disk can have. */
export function pathOf(uri: string): string {
  const { scheme, authority, path, query } = URI.parse(uri);
  if (scheme !== 'file') return `${scheme}:${encodeURIComponent(authority + query)}/${path.replace(/^\//, '')}`;
  if (authority && authority !== 'localhost') return `//${authority}${path}`;
  return path.replace(/^\/([A-Za-z]):(?=\/)/, (_, drive: string) => `${drive.toUpperCase()}:`);
}

/** Remembers how the client spelt each open document, since it may not recognise another spelling. */
export class Uris {
  private readonly spellings = new Map<string, string>();
  private readonly paths = new Map<string, string>();

  remember(uri: string): string {
    const path = pathOf(uri);
    this.spellings.set(path, uri);
    this.paths.set(uri, path);
    return path;
  }

  forget(uri: string): void {
    this.spellings.delete(this.pathOf(uri));
    this.paths.delete(uri);
  }

  readonly pathOf = (uri: string): string => this.paths.get(uri) ?? pathOf(uri);

  readonly uriOf = (path: string): string => this.spellings.get(path) ?? URI.file(path).toString();
}
