import type { Command } from 'commander';
import type { ConceptReply } from '../../core/reading/replies';
import { changeLines, kindWord, pathOf } from '../output/concepts';
import { colour, printResult, table } from '../output/print';
import { openSource, readingCommand, type SourceOptions, allPages } from '../source';

export function showCommand(program: Command): void {
  const command = readingCommand(program, 'show <id>')
    .description('show the keyword with this UUID and its history, even if it is retired')
    .action(async (id: string) => {
      const options = command.optsWithGlobals<SourceOptions>();
      const source = await openSource(options);
      const concept = await source.concept(id, { release: options.release });
      const history = (await allPages((window) => source.history(id, { release: concept.release, ...window }))).results;
      const events = history.flatMap((event) =>
        changeLines(event).map((line, i) =>
          i === 0 ? [event.release, event.date.slice(0, 10), kindWord(event.kind), line] : ['', '', '', line],
        ),
      );
      printResult(options, { ...concept, history }, () => [
        colour.bold(concept.label),
        ...table(factsOf(concept), '  '),
        '',
        'History',
        ...table(events, '  '),
      ]);
    });
}

function factsOf(concept: ConceptReply): string[][] {
  const facts: Record<string, (string | null | false)[]> = {
    id: [concept.id],
    scheme: [`${concept.scheme}, release ${concept.release}`],
    retired: [concept.retired && colour.red(`since release ${concept.since}`)],
    'replaced by': concept.replacedBy.map((heir) => `${pathOf(heir)}  ${colour.dim(heir.id)}`),
    path: [pathOf(concept)],
    write: [concept.selectable && concept.value],
    'long name': [concept.longName],
    'also called': concept.altLabels.map(({ text }) => text),
    definition: concept.definition?.replace(/\s+/g, ' ').match(/\S(.{0,90}(?= |$)|\S*)/g) ?? [],
    links: concept.links.map(({ url }) => url),
    relations: concept.relations.map(({ type, concept: other }) => `${type}: ${other.value}`),
    mappings: concept.mappings.map(({ type, uri }) => `${type}: ${uri}`),
  };
  return Object.entries(facts).flatMap(([name, values]) =>
    values.flatMap((value) => value || []).map((value, i) => [i === 0 ? colour.dim(name) : '', value]),
  );
}
