import { descendants } from '../../dts/tree.ts';
import type { Example } from '../../model/binding.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { quoted } from '../../model/wording.ts';
import { type ExampleNode, nodesOfExample } from '../example-nodes.ts';
import { placeOf, speaker, warning } from '../finding.ts';
import { checkNode } from '../node/check-node.ts';
import type { Fault, FaultCode } from '../node/fault.ts';
import type { Rule, Subject } from '../subject.ts';

/** An example may show what is deprecated, and its other devices are none of the binding's business. */
const CODES: Partial<Record<FaultCode, string>> = {
  'unknown-property': 'example-unknown-property',
  'unknown-node': 'example-unknown-property',
  'missing-property': 'example-missing-property',
  'invalid-value': 'example-invalid-value',
  'wrong-count': 'example-invalid-value',
};

/** A node that lacks more than this shows one feature, and is not meant to be whole. */
const MOST_MISSING = 3;
const MOST_REPORTED = 200;

/** What the checker finds in the examples. Each name is reported once for each code. */
export const exampleFaults: Rule = (subject) => {
  const { binding, catalog, examples } = subject;
  const findings = new Map<string, Diagnostic>();
  for (const parsed of examples) {
    for (const node of nodesOfExample(parsed, binding, catalog)) {
      if (findings.size >= MOST_REPORTED) break;
      for (const fault of checkNode(node.subject, node.governors, { catalog }).faults) {
        const code = fault.governor && CODES[fault.code];
        if (!code || findings.has(`${code} ${fault.name}`) || isExcused(fault, node, subject)) continue;
        findings.set(`${code} ${fault.name}`, findingOf(code, fault, node, parsed.example, subject));
      }
    }
  }
  return [...findings.values()];
};

function findingOf(
  code: string,
  fault: Fault,
  { subject }: ExampleNode,
  example: Example,
  { document }: Subject,
): Diagnostic {
  const { at = subject.node.blocks[0] ?? { line: 1, column: 1 }, deed } = fault;
  const who = fault.at ? 'the example' : `the example's node ${quoted(subject.node.name)}`;
  return warning(
    code,
    placeOf(at, example, document),
    `${who} ${deed}`,
    hintFor(fault, speaker(fault.member?.line, document)),
  );
}

/** The fault may as well be the binding's. */
function hintFor({ code, name, member }: Fault, binding: string): string {
  if (code === 'missing-property')
    return `${binding} describes ${quoted(name)}; set it in the example, or say when it may be left out`;
  if (!member) return `describe the ${code === 'unknown-node' ? 'node' : 'property'}, or remove it from the example`;
  if (code === 'unknown-property' && member.name !== name && !('match' in member))
    return `${binding} describes ${quoted(member.name ?? '')}; make the two spellings agree`;
  return `correct the example, or what ${binding} says of the property`;
}

/** Examples in prose are often cut short, and what they set on another node may belong there. */
function isExcused(
  { code, name, governor, isSettled }: Fault,
  { subject }: ExampleNode,
  { examples }: Subject,
): boolean {
  if (isSettled) return false;
  // The validator lets an example show further properties on a disabled node.
  if (code !== 'missing-property') return subject.isDisabled && governor?.binding.exact === true;
  const required = governor?.node.properties.filter(({ presence, match }) => presence === 'required' && !match) ?? [];
  const absent = required.filter((row) => !subject.has(row.name)).length;
  if (absent > MOST_MISSING || absent > Math.max(required.length / 2, 2) || !/^[\w/]/.test(subject.node.name))
    return true;
  const properties = examples.flatMap(({ root }) => descendants(root).flatMap((node) => node.properties));
  return properties.some((property) => property.name === name || property.name === `#${name}`);
}
