import { file, imported, turtle } from './support';

const RDF = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="http://www.w3.org/2004/02/skos/core#"';
const xml = (body, head = '') =>
  file('ice.rdf', `${head}<rdf:RDF ${RDF} xml:base="https://example.org/ice/">${body}</rdf:RDF>`);
const context = { '@vocab': 'http://www.w3.org/2004/02/skos/core#', '@base': 'https://example.org/ice/' };
const jsonld = (body) => file('ice.jsonld', JSON.stringify({ '@context': context, ...body }));
const labelled = (...names) => names.map((name) => `:${name} skos:prefLabel "${name}" .`).join('\n');

test('a thesaurus reads the same in every syntax and style', async () => {
  const forms = [
    turtle(':a a skos:Concept; skos:prefLabel "Ice"@en . :b skos:prefLabel " Sea\\n ice "@en; skos:broader :a .'),
    xml(`<s:Concept rdf:about="a" s:prefLabel="Ice"><s:narrower><s:Concept rdf:about="b">
      <s:prefLabel>Sea<!-- cut --> <![CDATA[ice]]></s:prefLabel></s:Concept></s:narrower></s:Concept>`),
    xml(
      `<rdf:Description rdf:about="b"><s:prefLabel>Sea ice</s:prefLabel></rdf:Description>
      <rdf:Description rdf:about="a"><s:narrower rdf:resource="b"/></rdf:Description>
      <rdf:Description rdf:about="a"><s:prefLabel xml:lang="en-GB">Ice</s:prefLabel></rdf:Description>`,
      '\n<?xml version="1.0"?>',
    ),
    file(
      'ice.rdf',
      `<s:Concept ${RDF} rdf:about="https://example.org/ice/a" s:prefLabel="Ice">
      <s:narrower><s:Concept rdf:about="https://example.org/ice/b" s:prefLabel="Sea ice"/></s:narrower></s:Concept>`,
    ),
    turtle(`:a skos:prefLabel "Ice" .
      :b skos:prefLabel "Sea ice"; <http://purl.org/iso25964/skos-thes#broaderGeneric> :a .`),
    jsonld({ '@id': 'a', prefLabel: 'Ice', narrower: { '@id': 'b', prefLabel: 'Sea ice' } }),
    jsonld({ '@id': 'a', prefLabel: 'Ice', '@reverse': { broader: { '@id': 'b', prefLabel: 'Sea ice' } } }),
  ];
  const first = await imported(forms[0]);
  expect(first.paths).toEqual(['Ice', 'Ice > Sea ice']);
  expect(first.report).toMatchObject({ kind: 'local', schemes: [{ name: 'ice' }], warnings: [] });
  for (const form of forms) {
    const { report } = await imported({ ...form, name: 'standard input' }, { scheme: 'ice' }, first.archive);
    expect(report.outcome).toBe('unchanged');
  }
});

test('labels, definitions, links, relations and mappings come through', async () => {
  const { concept, tree } = await imported(
    turtle(`:s a skos:ConceptScheme; dct:title "Ice Terms" .
      :a skos:inScheme :s; skos:prefLabel "Eis"@de, "Ice"@en; skos:altLabel "Frozen water"@en, "Glace"@fr;
        skos:hiddenLabel "Ise"; skos:notation "I1"; skos:definition "Hart"@de, " Solid. "@en; dct:source "Handbook";
        rdfs:seeAlso <https://example.org/page>; skos:related :b, <https://other.example/cold>;
        skos:closeMatch <https://other.example/ice> .
      :b skos:inScheme :s; rdfs:label "Snow" .
      <https://other.example/ice> a skos:Concept; skos:prefLabel "Their ice" .`),
  );
  expect([tree.scheme.title, tree.entries.length]).toEqual(['Ice Terms', 2]);
  expect(concept('Ice')).toMatchObject({
    definition: 'Solid.',
    reference: 'Handbook',
    links: [{ url: 'https://example.org/page' }],
    relations: [{ type: 'related', id: concept('Snow').id }],
    altLabels: [
      { text: 'Frozen water' },
      { text: 'Glace', language: 'fr' },
      { text: 'Eis', language: 'de', category: 'translation' },
      { text: 'Ise', category: 'hidden' },
      { text: 'I1', category: 'notation' },
    ],
    mappings: [
      { type: 'closeMatch', uri: 'https://other.example/ice', label: 'Their ice' },
      { type: 'relatedMatch', uri: 'https://other.example/cold' },
      { type: 'exactMatch', uri: 'https://example.org/ice/a' },
    ],
  });
});

test('a thesaurus with few English labels keeps its own language', async () => {
  const { paths } = await imported(
    turtle(':a skos:prefLabel "Eis"@de, "Ice"@en . :b skos:prefLabel "Firn"@de . :c skos:prefLabel "Reif"@de .'),
  );
  expect(paths).toEqual(['Eis', 'Firn', 'Reif']);
});

test('an id follows the address through a new label and a new file name, and addresses differ by case', async () => {
  const scheme =
    ':s a skos:ConceptScheme; skos:prefLabel "Ice"; skos:hasTopConcept :a, :A . :A skos:prefLabel "Snow" .';
  const first = await imported(turtle(`${scheme} :a skos:prefLabel "Ice" .`));
  const second = await imported(turtle(`${scheme} :a skos:prefLabel "Frost" .`, 'ice (2).ttl'), {}, first.archive);
  expect(second.paths).toEqual(['Frost', 'Snow']);
  expect(second.concept('Frost').id).toBe(first.concept('Ice').id);
});

test('of several parents one gives the path, and the import says so', async () => {
  const { paths, concept, said } = await imported(turtle(`${labelled('a', 'b', 'c')} :c skos:broader :b, :a .`));
  expect(paths).toEqual(['a', 'a > c', 'b']);
  expect(concept('c').relations).toEqual([{ type: 'broader', id: concept('b').id }]);
  expect(said).toMatch(/several parents.*"c"/);
});

test.each([
  [':a skos:broader :a .', ['a', 'b', 'c']],
  [':a skos:broader :b . :b skos:broader :a . :c skos:broader :b .', ['a', 'a > b', 'a > b > c']],
  [':b skos:broader :c, :a . :c skos:broader :b .', ['a', 'a > b', 'a > b > c']],
])('the cycle %s is cut, and the import says so', async (links, expected) => {
  const { paths, said, tree } = await imported(turtle(labelled('a', 'b', 'c') + links));
  expect(paths).toEqual(expected);
  expect(said).toMatch(/had cycles/);
  expect(tree.entries.filter(({ concept }) => concept.relations)).toEqual([]);
});

test('a deprecated concept is retired, leads to its successor and hands its children up', async () => {
  const { paths, concept, tree } = await imported(
    turtle(
      `${labelled('a', 'b', 'c')} :b owl:deprecated true; skos:broader :a; skos:narrower :c; dct:isReplacedBy :c .`,
    ),
  );
  expect(paths).toEqual(['a', 'a > c']);
  expect(tree.heirs(concept('b').id).entries.map(({ value }) => value)).toEqual(['a > c']);
});

test('what cannot be placed or named is reported', async () => {
  const { paths, said } = await imported(turtle(`${labelled('a')} :a skos:broader :gone . :b a skos:Concept .`));
  expect(paths).toEqual(['a']);
  expect(said).toMatch(/without a label.*ice\/b[^]*lacks.*ice\/gone/);
});

test('transitive links give the parent of a concept that states none', async () => {
  const links = ':a skos:narrowerTransitive :b, :d . :c skos:broaderTransitive :a, :b, :c . :d skos:broader :c .';
  const { paths } = await imported(turtle(labelled('a', 'b', 'c', 'd') + links));
  expect(paths).toEqual(['a', 'a > b', 'a > b > c', 'a > b > c > d']);
});

test('a definition may be a node with its text and source', async () => {
  const value = '<http://www.w3.org/1999/02/22-rdf-syntax-ns#value>';
  const source = turtle(`:a skos:prefLabel "a"; skos:definition [ ${value} "Frozen."@en; dct:source "A glossary" ] .`);
  expect((await imported(source)).concept('a')).toMatchObject({ definition: 'Frozen.', reference: 'A glossary' });
});

test('locales count as languages, and addresses may be relative or hold spaces', async () => {
  const { concept, tree, said } = await imported(
    xml(`<s:Concept rdf:about="hielo marino"><s:prefLabel xml:lang="es_AR">Hielo</s:prefLabel></s:Concept>`),
  );
  expect([tree.scheme.language, said]).toEqual(['es', '']);
  expect(concept('Hielo').mappings).toEqual([{ type: 'exactMatch', uri: 'https://example.org/ice/hielo%20marino' }]);
  const relative = await imported(turtle('<#a> skos:prefLabel "a"; skos:broader <#b>; dct:source <#c> .'));
  expect([relative.said, relative.concept('a').reference]).toEqual([expect.stringContaining(': "#b".'), undefined]);
});

test('concepts without addresses get the same ids each time', async () => {
  const source = turtle('[] skos:prefLabel "a"; skos:narrower [ skos:prefLabel "b" ], [ skos:prefLabel "c" ] .');
  const { archive, paths } = await imported(source);
  expect(paths).toEqual(['a', 'a > b', 'a > c']);
  expect((await imported(source, {}, archive)).report.outcome).toBe('unchanged');
});

const chain = Array.from({ length: 201 }, (_, n) => `:c${n + 1} skos:prefLabel "c"; skos:broader :c${n} .`).join('\n');

test.each([
  ['an entity in an entity', xml('', '<!DOCTYPE r [<!ENTITY e "a"><!ENTITY f "&e;">]>'), /line 1: .*&f;.*another/],
  ['an external entity', xml('', '<!DOCTYPE r [<!ENTITY e SYSTEM "other.txt">]>'), /line 1: .*never loaded/],
  ['a parameter entity', xml('', '<!DOCTYPE r [<!ENTITY % e "a">]>'), /never loaded/],
  ['a long entity', xml('', `<!DOCTYPE r [<!ENTITY e "${'a'.repeat(501)}">]>`), /limit of 500/],
  [
    'an entity that is used too often',
    xml('&e;'.repeat(999), `<!DOCTYPE r [<!ENTITY e "${' '.repeat(500)}">]>`),
    /expand to more than/,
  ],
  ['an undeclared entity', xml('\n<s:Concept><s:prefLabel>&e;</s:prefLabel></s:Concept>'), /line 2: .*entity/],
  ['deep XML', xml('<s:Concept><s:narrower>'.repeat(101)), /limit of 200/],
  ['XML that is cut short', file('ice.rdf', `<rdf:RDF ${RDF}>\n<s:Concept s:prefLabel="a"/>`), /line 2: .*truncated/],
  ['other XML', file('ice.xml', '<concepts/>'), /not RDF.*format=rdf/],
  ['a web page', file('ice.rdf', '<!DOCTYPE html>\n<html><body>Log in</body></html>'), /not RDF.*<html>/],
  [
    'a remote context',
    file('ice.jsonld', '{"@context": "https://example.invalid/c", "a": 1}'),
    /example.invalid.*ever fetched/,
  ],
  ['deep JSON', file('ice.jsonld', '['.repeat(201) + ']'.repeat(201)), /limit of 200/],
  ['other JSON', file('ice.json', '{"concepts": []}'), /holds no SKOS/],
  ['JSON null', file('ice.json', 'null'), /ice.json: /],
  ['broken Turtle', turtle(':a skos:prefLabel "a" ;\n skos:broader'), /line 7: .*not valid Turtle/],
  ['a NUL', turtle(':a skos:prefLabel "a\\u0000" .'), /NUL/],
  ['half a character', jsonld({ '@id': 'a', prefLabel: '\ud83d' }), /surrogate/],
  ['a long label', turtle(`:a skos:prefLabel "${'a'.repeat(2001)}" .`), /limit is 2000/],
  ['a deep hierarchy', turtle(chain), /limit of 200/],
  ['nothing', file('ice.ttl', ' \n'), /empty/],
  ['the name of a built-in scheme', turtle(labelled('a'), 'places.ttl'), /locations.*--scheme/],
])('a file with %s is refused with the cause', async (_, source, message) => {
  await expect(imported(source)).rejects.toMatchObject({
    name: 'ValidsError',
    message: expect.stringMatching(message),
  });
});

test('a long JSON-LD list keeps every node, and its blank nodes reach across the whole of it', async () => {
  const nodes = Array.from({ length: 450 }, (_, n) => ({
    '@id': `c${n}`,
    prefLabel: `T${n}`,
    broader: { '@id': '_:top' },
  }));
  const all = [...nodes, { '@id': '_:top', prefLabel: 'Ice' }];
  const asArray = file('ice.jsonld', JSON.stringify(all.map((node) => ({ '@context': context, ...node }))));
  for (const given of [jsonld({ '@graph': all }), asArray]) {
    expect((await imported(given)).paths).toEqual(['Ice', ...nodes.map(({ prefLabel }) => `Ice > ${prefLabel}`)]);
  }
});
