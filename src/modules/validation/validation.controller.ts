import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { ValidsError } from '../../core/errors';
import { Reader } from '../../core/reading/reader';
import { ReleaseQueryDto } from '../http/input';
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
  validateAll(@Body() body: Partial<BatchDto> | undefined, @Query() query: ReleaseQueryDto): Promise<BatchVerdictDto> {
    if (!Array.isArray(body?.keywords)) {
      throw new ValidsError('malformed', 'The body must be JSON with a list in keywords.', { field: 'keywords' });
    }
    const release = query.release ?? body.release ?? '';
    if (typeof release !== 'string') throw new ValidsError('malformed', 'release must be text.', { field: 'release' });
    return this.reader.validateAll(body.keywords, { release });
  }

  @Get('resolution')
  @ApiOperation({ summary: 'The resolution range that holds a value' })
  @ApiOkResponse({ type: ResolutionDto })
  resolution(@Query() query: ResolutionQueryDto): ResolutionDto {
    return this.reader.resolution(query);
  }
}
