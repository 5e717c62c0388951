import { describe, expect, test } from 'vitest';
import { entry, namesOf, propertiesOf, read } from '../read-text.test-support.ts';
import { parseHead } from './heads.ts';

describe('a head', () => {
  test.each([
    ['- acme,gain: in steps', ['acme,gain'], 'colon'],
    ['-acme,gain : in steps', ['acme,gain'], 'colon'],
    ['* #acme-cells = <1>', ['#acme-cells'], 'equals'],
    ['acme,gain - in steps', ['acme,gain'], 'dash'],
    ['- acme,gain    in steps', ['acme,gain'], 'gap'],
    ['- "acme,gain"', ['acme,gain'], 'end'],
    ['- clocks, clock-names: the clocks', ['clocks', 'clock-names'], 'colon'],
    ['- pinctrl-names/pinctrl-0/1: the pins', ['pinctrl-names', 'pinctrl-0', 'pinctrl-1'], 'colon'],
    ['- acme,rx/tx-delay: in cycles', ['acme,rx-delay', 'acme,tx-delay'], 'colon'],
    ['- acme,mic[1|2]-bias: a flag', ['acme,mic1-bias', 'acme,mic2-bias'], 'colon'],
    ['- compatible value : one of', ['compatible'], 'colon'],
    ['- #interrupt cells: two', ['#interrupt-cells'], 'colon'],
  ])('is read from %s', (line, names, separator) => {
    expect(parseHead(line)).toMatchObject({ names, separator });
  });

  test('is not read from running text', () => {
    expect(parseHead('The device has two clocks:')).toBeUndefined();
  });
});

describe('an entry', () => {
  test('keeps its whole description, without the hanging indent', () => {
    const { description, line } = entry('acme,map: Pairs of cells:', '  first the pin,', '    then its mode');
    expect(description).toBe('Pairs of cells:\nfirst the pin,\n  then its mode');
    expect(line).toBe(2);
  });

  test.each([
    ['with colons', ['- acme,gain:', '\tUsage: required', '\tValue type: <u32>', '\tDefinition: The gain.']],
    ['without colons', ['- acme,gain', '  Usage       required', '  Value type  <u32>', '  Definition  The gain.']],
    ['without a bullet', ['acme,gain', '\tUsage: required', '\tValue type: <u32>', '\tDefinition: The gain.']],
    ['without indentation', ['- acme,gain', 'Usage: required', 'Value type: <u32>', 'Definition: The gain.']],
  ])('may be a block of fields %s', (_, lines) => {
    const block = [{ file: 'x.txt', line: 3, endLine: 6 }];
    expect(propertiesOf('Acme amplifier', '', ...lines)).toEqual([
      {
        sources: { description: block, presence: block, type: block },
        name: 'acme,gain',
        line: 3,
        presence: 'required',
        type: 'uint32',
        typeFrom: 'stated',
        description: 'The gain.',
      },
    ]);
  });

  test('needs no bullet under a caption', () => {
    expect(namesOf('Required properties:', 'keys: the keys', 'hold-ms: how long', 'they are held')).toEqual([
      'keys',
      'hold-ms',
    ]);
  });

  test('needs no caption among well-known names', () => {
    expect(namesOf('Acme timer', '', '- width: in bits', '- reg: the registers')).toEqual(['width', 'reg']);
  });

  test('may come after the example', () => {
    const lines = [
      'Required properties:',
      '- reg: x',
      'Example:',
      'a { reg = <1>; };',
      '',
      'Optional properties:',
      '- label: y',
    ];
    expect(namesOf(...lines)).toEqual(['reg', 'label']);
  });

  test('shares the description below it with the names stacked above', () => {
    const [rx, tx] = propertiesOf('Optional properties:', '- acme,rx-delay:', '- acme,tx-delay: Delay in cycles.');
    expect([rx?.description, tx?.description]).toEqual(['Delay in cycles.', 'Delay in cycles.']);
  });

  test('shares fields with the names stacked above, but not a type that cannot be theirs', () => {
    const [, names] = propertiesOf('- clocks', '- clock-names', '\tUsage: required', '\tValue type: <phandle>');
    expect(names).toMatchObject({ presence: 'required', type: 'string-array' });
  });

  test('does not take the description of an unrelated name below it', () => {
    const [controller] = propertiesOf('Required properties:', '- interrupt-controller', '- #interrupt-cells: Two.');
    expect(controller?.description).toBeUndefined();
  });

  test('may wrap its list of names', () => {
    const [first, second] = propertiesOf('Required properties:', '- avdd-supply,', '  dvdd-supply: The rails.');
    expect([first?.description, second?.name]).toEqual(['The rails.', 'dvdd-supply']);
  });

  test('keeps source that stands in the middle of its list', () => {
    const binding = read('Optional properties:', '- acme,map: As in', '\tmap {', '\t\ta = <1>;', '\t};', '- label: y');
    expect(binding.examples).toEqual([]);
    expect(binding.nodes[0]?.properties[0]?.description).toContain('a = <1>;');
  });
});

describe('a name', () => {
  test.each(['acme,client-[name]', '<rail>-supply', 'pinctrl-N', 'acme,axis-{x,y}', 'xxx-supply'])(
    '%s is a template',
    (name) => {
      expect(entry(`${name}: Text.`)).toMatchObject({ name, match: 'template' });
    },
  );

  test('with "chip" in it is no template', () => {
    expect(entry('acme,chip-id: Text.').match).toBeUndefined();
  });

  test('in braces is spelt out where the example sets each form', () => {
    const lines = [
      'Optional properties:',
      '- acme,{rx,tx}-on: Text.',
      '',
      'a {',
      '\tacme,rx-on;',
      '\tacme,tx-on;',
      '};',
    ];
    expect(namesOf(...lines)).toEqual(['acme,rx-on', 'acme,tx-on']);
  });
});

describe('a list is not of properties', () => {
  test('under a list of names', () => {
    const lines = [
      'Required properties:',
      '- reg-names: Must have:',
      '  - reg: registers',
      '  - mem: memory',
      '- label: x',
    ];
    expect(namesOf(...lines)).toEqual(['reg-names', 'label']);
  });

  test('where it gives the fields of a value', () => {
    const lines = ['Optional properties:', '- acme,queue: Two cells.', '-- depth: entries', '-- width: bytes'];
    expect(namesOf(...lines)).toEqual(['acme,queue']);
  });

  test('under a caption about values', () => {
    expect(namesOf('Required properties:', '- reg: x', '', 'Valid regulator names are:', '- buck1: the core')).toEqual([
      'reg',
    ]);
  });

  test('where compatibles label variants', () => {
    const lines = [
      'Required properties:',
      '- compatible: "acme,a1" or "acme,b2"',
      '',
      'Required properties for:',
      '- acme,b2',
      '- resets: x',
    ];
    expect(namesOf(...lines)).toEqual(['compatible', 'resets']);
  });

  test('where it is a table of numbers', () => {
    expect(
      namesOf('Required properties:', '- reg: x', '', 'These properties use the following ids', '', '\tref_clk    0'),
    ).toEqual(['reg']);
  });
});
