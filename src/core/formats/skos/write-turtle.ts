import { addressOf, type Description, noteStatements, type RdfDocument, type Value } from './statements';
import { NAMESPACES } from './terms';

export function writeTurtle({ base, descriptions }: RdfDocument): string {
  const prefixes = Object.entries(NAMESPACES).map(([name, iri]) => `@prefix ${name}: <${iri}> .\n`);
  return [prefixes.join(''), ...descriptions.map((description) => block(description, base))].join('\n');
}

function block({ about, type, statements }: Description, base: string): string {
  const lines = statements.map(([property, value]) => ` ;\n  ${property} ${term(value, base)}`);
  return `${about ? term(about, base) : '[]'} a ${type}${lines.join('')} .\n`;
}

function term(value: Value, base: string): string {
  if (value === true) return 'true';
  // Every escape of JSON is one of Turtle too.
  if ('text' in value) return JSON.stringify(value.text) + (value.language ? `@${value.language}` : '');
  if (!('fields' in value)) return `<${addressOf(value, base)}>`;
  const fields = noteStatements(value).map(([property, text]) => `${property} ${term(text, base)}`);
  return `[ ${fields.join(' ; ')} ]`;
}
