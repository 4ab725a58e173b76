import { Controller, Get, Header, HttpCode, Post, Query, Res } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { LIMITS } from '../../core/limits';
import { Reader } from '../../core/reading/reader';
import { UnparsedJson } from '../http/body-limit';
import { SubsetQueryDto } from '../http/input';
import { API, JSON_TYPE } from '../http/openapi';
import {
  BatchDto,
  BatchVerdictDto,
  ResolutionDto,
  ResolutionQueryDto,
  ValidateQueryDto,
  VerdictReplyDto,
} from './validation.dto';
import { ValidationService } from './validation.service';

@Controller(API)
export class ValidationController {
  constructor(
    private readonly validation: ValidationService,
    private readonly reader: Reader,
  ) {}

  @Get('validate')
  @Header('content-type', JSON_TYPE)
  @ApiOperation({ summary: 'The verdict on one keyword' })
  @ApiOkResponse({ type: VerdictReplyDto })
  async validate(@Query() query: ValidateQueryDto, @Res({ passthrough: true }) reply: FastifyReply): Promise<Buffer> {
    const { body, etag } = await this.validation.one(query, reply);
    void reply.header('etag', etag);
    return Buffer.from(body, 'latin1');
  }

  @Post('validate')
  @UnparsedJson(LIMITS.listBytes)
  @HttpCode(200)
  @Header('content-type', JSON_TYPE)
  @ApiOperation({ summary: 'Verdicts on up to 10,000 keywords' })
  @ApiBody({ type: BatchDto })
  @ApiOkResponse({ type: BatchVerdictDto })
  validateAll(@Query() query: SubsetQueryDto, @Res({ passthrough: true }) reply: FastifyReply): Promise<Buffer> {
    return this.validation.batch(query, reply);
  }

  @Get('resolution')
  @ApiOperation({ summary: 'The resolution range that holds a value' })
  @ApiOkResponse({ type: ResolutionDto })
  resolution(@Query() query: ResolutionQueryDto): ResolutionDto {
    return this.reader.resolution(query);
  }
}
