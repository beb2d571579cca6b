import { formatUnitName, isTemplate } from '../names/unit-name';
import { declaredInstances } from '../units/instance';
import type { View } from '../units/workspace';

export interface InstanceChoices {
  /** The unit's name is `${prefix}@${instance}.${type}`. */
  prefix: string;
  type: string;
  current: string;
  /** Whether the user chose `current`, so that there is a choice to forget. */
  chosen: boolean;
  candidates: { instance: string; detail: string }[];
}

/** Undefined where there is no instance to choose. */
export function instanceChoices({ file, unit, instance }: View): InstanceChoices | undefined {
  const template = file.source.identity.unit;
  if (!template || !isTemplate(template) || !instance) return undefined;
  const known = [instance, ...declaredInstances(unit.files.map(({ source }) => source))];
  const candidates = known
    .filter(({ name }, index) => known.findIndex((other) => other.name === name) === index)
    .map(({ name, source }) => ({ instance: name, detail: source === 'choice' ? 'your choice' : source }));
  return { prefix: template.prefix, type: template.type, current: instance.name, chosen: instance.source === 'choice', candidates };
}

/** The unit's full name, or what stands for it where the file has none. */
export function displayName({ file: { context, source } }: View): string {
  if (context.name) return formatUnitName(context.name);
  const { target, fileName } = source.identity;
  return target === undefined ? fileName : target.includes('.') ? target.replace(/\.\w+$/, '*$&') : `*.${target}`;
}
