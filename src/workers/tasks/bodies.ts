import 'reflect-metadata';
import { parseBody } from '../../core/exchange/json';
import type { SourceFile } from '../../core/text/source-file';

// These are imported late, because they load NestJS, which no other task needs.
const BODIES = {
  usage: async () => (await import('../../modules/usage/usage.dto.js')).UsageCountsDto,
  worksheet: async () => (await import('../../modules/records/worksheet.dto.js')).WorksheetDto,
};

type BodyName = keyof typeof BODIES;
export type BodyOf<N extends BodyName> = InstanceType<Awaited<ReturnType<(typeof BODIES)[N]>>>;

/** A JSON body that lists thousands of items, checked as the server checks any other. */
export async function checkBody({ name, files: [file] }: { name: BodyName; files: [SourceFile] }) {
  const { inputPipe } = await import('../../modules/http/input.js');
  return { body: await inputPipe.transform(parseBody(file.bytes), { type: 'body', metatype: await BODIES[name]() }) };
}
