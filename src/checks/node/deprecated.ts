import { stringsOf } from '../../dts/tree.ts';
import type { BindingNode, Property } from '../../model/binding.ts';
import { membersNamed } from '../../model/members.ts';
import { allHold } from '../../model/rules/holds.ts';
import { quoted } from '../../model/wording.ts';
import type { Report } from './fault.ts';
import type { Governor } from './governor.ts';
import type { NodeSubject } from './subject.ts';

/** Reports a binding, a compatible, a property or a value that is not for new boards. */
export function checkDeprecated(governor: Governor, subject: NodeSubject, { faults }: Report): void {
  const { binding, compatible, parent, node } = governor;
  const add = (name: string, deed: string, member?: Property | BindingNode): void => {
    const [at, hint] = [subject.node.properties.get(name), 'see its binding for what to write now'];
    faults.push({ code: 'deprecated', name, at, deed, hint, isSettled: false, governor, member });
  };
  if (
    compatible &&
    !parent &&
    compatible.name === subject.compatibles[0] &&
    (binding.deprecated || compatible.entry.deprecated)
  )
    add('compatible', `uses the deprecated compatible ${quoted(compatible.name)}`);
  for (const [name, property] of subject.node.properties) {
    for (const row of name === 'compatible' ? [] : membersNamed(node, name).rows) {
      const isOutdated =
        row.deprecated ?? row.valueRules?.some(({ when, shape }) => shape.deprecated && allHold(when, subject));
      const strings = binding.exact && row.values ? stringsOf(property) : [];
      const value = row.values?.find(
        (each) => strings.includes(String(each.value)) && /(?:^|; )deprecated$/.test(each.meaning ?? ''),
      );
      if (isOutdated && (row.name === name || row.match)) add(name, `sets the deprecated ${quoted(name)}`, row);
      else if (value) add(name, `sets ${quoted(name)} to the deprecated ${quoted(String(value.value))}`, row);
    }
  }
}
