import { Injectable } from '@nestjs/common';
import { ValidsError } from '../../core/errors';
import { Reader } from '../../core/reading/reader';
import type { SubsetQueryDto } from '../http/input';
import type { BatchDto, ValidateQueryDto } from './validation.dto';
import { batchJson, verdictJson } from './verdict-json';

/** Gives its replies as JSON, ready to send. */
@Injectable()
export class ValidationService {
  constructor(private readonly reader: Reader) {}

  one(query: ValidateQueryDto): Buffer {
    const verdict = this.reader.verdict(query, query);
    return verdictJson(this.reader.snapshot(query).name, verdict);
  }

  /** The core checks each keyword's shape; class-validator would take longer than the verdicts do. */
  async batch(body: Partial<BatchDto> | undefined, query: SubsetQueryDto): Promise<Buffer> {
    if (!Array.isArray(body?.keywords)) {
      throw new ValidsError('malformed', 'The body must be JSON with a list in keywords.', { field: 'keywords' });
    }
    const option = (field: keyof SubsetQueryDto) => {
      const value = query[field] ?? body[field] ?? '';
      if (typeof value !== 'string') throw new ValidsError('malformed', `${field} must be text.`, { field });
      return value;
    };
    const batch = await this.reader.validateAll(body.keywords, {
      release: option('release'),
      subset: option('subset'),
    });
    return batchJson(batch);
  }
}
