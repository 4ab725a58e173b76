import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { ValidsError } from '../../core/errors';
import { Reader } from '../../core/reading/reader';
import { SubsetQueryDto } from '../http/input';
import { API } from '../http/openapi';
import {
  BatchDto,
  BatchVerdictDto,
  ResolutionDto,
  ResolutionQueryDto,
  ValidateQueryDto,
  VerdictReplyDto,
} from './validation.dto';

@Controller(API)
export class ValidationController {
  constructor(private readonly reader: Reader) {}

  @Get('validate')
  @ApiOperation({ summary: 'The verdict on one keyword' })
  @ApiOkResponse({ type: VerdictReplyDto })
  validate(@Query() query: ValidateQueryDto): VerdictReplyDto {
    return this.reader.validate(query, query);
  }

  // The core checks each keyword's shape; class-validator would take longer than the verdicts do.
  @Post('validate')
  @HttpCode(200)
  @ApiOperation({ summary: 'Verdicts on up to 10,000 keywords' })
  @ApiBody({ type: BatchDto })
  @ApiOkResponse({ type: BatchVerdictDto })
  validateAll(@Body() body: Partial<BatchDto> | undefined, @Query() query: SubsetQueryDto): Promise<BatchVerdictDto> {
    if (!Array.isArray(body?.keywords)) {
      throw new ValidsError('malformed', 'The body must be JSON with a list in keywords.', { field: 'keywords' });
    }
    const option = (field: keyof SubsetQueryDto) => {
      const value = query[field] ?? body[field] ?? '';
      if (typeof value !== 'string') throw new ValidsError('malformed', `${field} must be text.`, { field });
      return value;
    };
    return this.reader.validateAll(body.keywords, { release: option('release'), subset: option('subset') });
  }

  @Get('resolution')
  @ApiOperation({ summary: 'The resolution range that holds a value' })
  @ApiOkResponse({ type: ResolutionDto })
  resolution(@Query() query: ResolutionQueryDto): ResolutionDto {
    return this.reader.resolution(query);
  }
}
