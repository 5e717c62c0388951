import type { Binding } from '../../model/binding.ts';
import { squeeze } from '../../model/wording.ts';
import { quote, rootOf, type SchemaFile } from './source/schema.ts';
import { piecesOf, textOf } from './yaml/tree.ts';

const LICENSE = /^# {0,4}SPDX-License-Identifier: {0,4}(.{1,200})/m;

/** What a schema says of itself. */
export function frontMatterOf(
  file: SchemaFile,
): Pick<Binding, 'title' | 'description' | 'license' | 'maintainers' | 'deprecated'> {
  const { description, deprecated } = rootOf(file);
  const maintainers = file.yaml.entries.get('maintainers');
  const title = textOf(file.yaml.entries.get('title'));
  const license = LICENSE.exec(file.source.between(1, 5))?.[1]?.trim();
  return {
    title: title && squeeze(title),
    description,
    license: license?.replace(/^\(([^()]*)\)$/, '$1'),
    maintainers:
      maintainers &&
      piecesOf(maintainers).map((item) => squeeze(textOf(item) ?? quote(file, item)).replace(/^- ?/, '')),
    deprecated,
  };
}
