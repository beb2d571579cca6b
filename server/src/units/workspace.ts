import { isInside } from '../names/paths';
import type { Scope } from '../names/specifiers';
import { NEWEST_VERSION } from '../schema/versions';
import { Analysis, type UnitContext } from './analysis';
import { EffectiveUnit } from './effective-unit';
import { instanceFor, type Instance } from './instance';
import type { Machine } from './machine';
import { DEFAULT_SETTINGS, type Settings } from './settings';
import { UnitFile } from './unit-file';

/** A file as the features see it. */
export interface View {
  readonly file: Analysis;
  readonly unit: EffectiveUnit;
  readonly instance: Instance | undefined;
  readonly settings: Settings;
  readonly versionSource: 'project' | 'setting' | 'installed' | 'newest';
}

/** The open files, and what is needed to read them as systemd would. */
export class Workspace {
  settings: Settings = DEFAULT_SETTINGS;
  private readonly buffers = new Map<string, UnitFile>();
  private readonly choices = new Map<string, string>();
  private readonly analyses = new WeakMap<UnitFile, Analysis>();

  constructor(readonly machine: Machine) {}

  open(path: string, text: string): UnitFile {
    const file = new UnitFile(path, text);
    this.buffers.set(path, file);
    return file;
  }

  close(path: string): void {
    this.buffers.delete(path);
  }

  buffer(path: string): UnitFile | undefined {
    return this.buffers.get(path);
  }

  chooseInstance(path: string, instance: string | undefined): void {
    if (instance) this.choices.set(path, instance);
    else this.choices.delete(path);
  }

  /** Undefined for a file that only looks like a unit. */
  view(source: UnitFile): View | undefined {
    if (source.isLookalike) return undefined;
    const { unit } = source.identity;
    const instance = instanceFor(unit, this.choices.get(source.path), [source]);
    const context: UnitContext = {
      type: source.type,
      name: unit && { ...unit, instance: instance?.name },
      exampleInstance: instance?.source === 'example',
      scope: /\/systemd\/user[/.]/.test(source.path) ? 'user' : 'system',
      version: this.versionFor(source.path),
    };
    const known = this.analyses.get(source);
    const file = known && JSON.stringify(known.context) === JSON.stringify(context) ? known.refresh() : new Analysis(source, context);
    this.analyses.set(source, file);
    return { file, unit: new EffectiveUnit(context, [file], source.identity.role === 'unit'), instance, settings: this.settings, versionSource: this.settings.systemdVersion === 'auto' ? 'newest' : 'setting' };
  }

  private versionFor(path: string): number {
    if (this.settings.systemdVersion !== 'auto') return this.settings.systemdVersion;
    const onMachine = (['system', 'user'] satisfies Scope[]).some((scope) => this.machine.unitFolders(scope).some((folder) => isInside(path, folder)));
    return (onMachine ? this.machine.installedVersion() : undefined) ?? NEWEST_VERSION;
  }
}
