import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { ValidsError } from '../../core/errors';
import { Reader } from '../../core/reading/reader';
import { batchJson } from '../../core/reading/verdict-json';

/**
 * The most keywords to warm up. It is more than GCMD has, and bounds the time that a very large store adds to the
 * start.
 */
const MOST = 20_000;
const BATCH = 2000;

/** Caches the verdicts on the current keywords before the server listens, so the first batch is fast. */
@Injectable()
export class WarmUp implements OnApplicationBootstrap {
  constructor(private readonly reader: Reader) {}

  async onApplicationBootstrap(): Promise<void> {
    const keywords = this.reader
      .snapshot()
      .trees.flatMap(({ scheme, entries }) =>
        entries.filter(({ selectable }) => selectable).map(({ value }) => ({ scheme: scheme.name, value })),
      )
      .slice(0, MOST);
    for (let from = 0; from < keywords.length; from += BATCH) {
      await this.reader.validateAll(keywords.slice(from, from + BATCH)).then(batchJson, (error: unknown) => {
        // A path can be longer than a request may be, and that must not stop the start.
        if (!(error instanceof ValidsError)) throw error;
      });
    }
  }
}
