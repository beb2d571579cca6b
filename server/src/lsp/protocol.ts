/** Unitsmith's additions to LSP. They are public: docs/editors.md describes them. */

export interface DocumentParams {
  textDocument: { uri: string };
}

/** Request: the unit as systemd would load it. Answers null for a file that is no unit. */
export const SHOW_REQUEST = 'unitsmith/show';

export interface ShowResult {
  name: string;
  text: string;
}

/** Request: the instance that a template is previewed with. Answers null where there is none to choose. */
export const INSTANCES_REQUEST = 'unitsmith/instances';

export interface InstancesResult {
  /** The unit's name is `${prefix}@${instance}.${type}`. */
  prefix: string;
  type: string;
  current: string;
  /** Whether the user chose `current`, so that there is a choice to forget. */
  chosen: boolean;
  candidates: { instance: string; detail: string }[];
}

/** Command with the arguments (uri, escaped instance); null forgets the choice. */
export const SET_INSTANCE_COMMAND = 'unitsmith.setInstance';

/** Command with the argument (uri): asks the user for an instance. A client with a better picker intercepts it. */
export const PICK_INSTANCE_COMMAND = 'unitsmith.pickInstance';
