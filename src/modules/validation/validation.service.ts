import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { parseBody } from '../../core/exchange/json';
import { eachVerdict, parseKeywords, verdictOf } from '../../core/reading/verdicts';
import { Reader } from '../../core/reading/reader';
import { isLargeScheme } from '../../core/reading/warm';
import { inTurns, visitEach } from '../../core/turns';
import { type Keyword, parseKeyword } from '../../core/validation/keyword';
import { ANY_SCHEME, plainVerdict } from '../../core/validation/validate';
import type { Verdict } from '../../core/validation/verdict';
import type { Snapshot } from '../../core/vocabulary/snapshot';
import type { SubsetQueryDto } from '../http/input';
import { jsonFile, Offload } from '../http/offload';
import { MissesService } from '../usage/misses.service';
import { batchReply, missedText, readBatch } from '../../core/reading/batch';
import type { ValidateQueryDto } from './validation.dto';
import { type VerdictReply, verdictReply } from '../../core/reading/verdict-json';

// Looking up a valid keyword is faster than copying it to a worker, so a batch starts on the request thread. A fault
// costs a hundred times as much, so a batch with many faults moves to a worker.
const MOST_BYTES_HERE = 3 * 2 ** 20;
const MOST_FAULTS_HERE = 50;
/** Nearly all real keywords are shorter. */
const MOST_LENGTH_HERE = 500;

/** Whether a keyword takes only a few milliseconds even if it is a fault. */
function isLight({ scheme, value = '', longName = '', levels }: Keyword): boolean {
  const length = value.length + longName.length + (levels ? Object.values(levels).join('').length : 0);
  return length <= MOST_LENGTH_HERE && scheme.toLowerCase() !== ANY_SCHEME;
}

/** Validates keywords and returns the replies as JSON, ready to send. */
@Injectable()
export class ValidationService {
  constructor(
    private readonly reader: Reader,
    private readonly misses: MissesService,
    private readonly offload: Offload,
  ) {}

  async one(query: ValidateQueryDto, reply: FastifyReply): Promise<VerdictReply> {
    const here = this.oneHere(query);
    if (here) return here;
    const [snapshot, keyword] = [this.reader.snapshot(query), parseKeyword(query)];
    const input = { keyword, query: { release: snapshot.name, subset: query.subset } };
    const verdict = await this.offload.run(reply, 'verdict', input, true);
    return this.replyTo(keyword, snapshot, verdict);
  }

  /** Undefined if the verdict may take long, or need a search index that only the workers keep. */
  oneHere(query: ValidateQueryDto): VerdictReply | undefined {
    const [snapshot, keyword] = [this.reader.snapshot(query), parseKeyword(query)];
    if (keyword.scheme.toLowerCase() === ANY_SCHEME) return undefined;
    const tree = snapshot.tree(keyword.scheme);
    const isQuick = this.offload.isIndexed(query.release) && !isLargeScheme(tree) && isLight(keyword);
    if (!isQuick && !plainVerdict(tree, keyword)) return undefined;
    return this.replyTo(keyword, snapshot, verdictOf(snapshot, keyword, this.reader.selection(query)));
  }

  async batch(query: SubsetQueryDto, reply: FastifyReply): Promise<Buffer> {
    const file = jsonFile(reply.request);
    const { body, missed } =
      (await inTurns(this.batchHere(file.bytes, query))) ??
      (await this.offload.run(reply, 'batch', { query, files: [file] }));
    await inTurns(visitEach(missed, ([scheme, text]) => this.misses.note('validate', scheme, text)));
    return body;
  }

  private replyTo(keyword: Keyword, snapshot: Snapshot, verdict: Verdict): VerdictReply {
    const text = missedText(keyword, verdict);
    if (text) this.misses.note('validate', keyword.scheme, text);
    return verdictReply(snapshot, verdict);
  }

  /** Undefined if the batch is work for a worker. */
  private *batchHere(bytes: Uint8Array, query: SubsetQueryDto) {
    if (bytes.length > MOST_BYTES_HERE) return undefined;
    const { keywords: given, options } = readBatch(parseBody(bytes), query);
    if (!this.offload.canSearch(options.release)) return undefined;
    const [snapshot, selection] = [this.reader.snapshot(options), this.reader.selection(options)];
    yield;
    const keywords = parseKeywords(given);
    if (!keywords.every(isLight)) return undefined;
    const results: Verdict[] = [];
    let faults = 0;
    for (const verdict of eachVerdict(snapshot, keywords, selection)) {
      if (!verdict.valid && ++faults > MOST_FAULTS_HERE) return undefined;
      results.push(verdict);
      yield;
    }
    return batchReply(keywords, { release: snapshot.name, valid: faults === 0, results });
  }
}
