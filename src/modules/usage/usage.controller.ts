import { Controller, Delete, Get, HttpCode, Put, Query, Res } from '@nestjs/common';
import { ApiBody, ApiNoContentResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Actor } from '../../core/accounts/user';
import { LIMITS } from '../../core/limits';
import { CurrentUser, Requires } from '../accounts/access';
import { UnparsedJson } from '../http/body-limit';
import { WindowQueryDto } from '../http/input';
import { Offload } from '../http/offload';
import { API } from '../http/openapi';
import { MissesService } from './misses.service';
import { MissesQueryDto, MissListDto } from './misses.dto';
import {
  KeywordSuggestionListDto,
  SuggestionsQueryDto,
  UsageCountsDto,
  UsageSourceDto,
  UsageSourceListDto,
  UsageSourceQueryDto,
} from './usage.dto';
import { UsageService } from './usage.service';

@Controller(`${API}/usage`)
export class UsageController {
  constructor(
    private readonly usage: UsageService,
    private readonly missed: MissesService,
    private readonly offload: Offload,
  ) {}

  @Get('sources')
  @Requires('curator')
  @ApiOperation({ summary: 'The audited folders and catalogues behind the use counts' })
  @ApiOkResponse({ type: UsageSourceListDto })
  sources(@Query() query: WindowQueryDto): Promise<UsageSourceListDto> {
    return this.usage.sources(query);
  }

  @Put('sources')
  @UnparsedJson(LIMITS.listBytes)
  @Requires('curator')
  @ApiOperation({
    summary: "Store an audit's counts in place of the source's earlier ones",
    description:
      'The model learns from up to 20,000 records. It holds no record, only checksums of the words that two or ' +
      'more records share with a keyword. Recommendations use the models of the 100 largest sources, within 32 ' +
      'MB.',
  })
  @ApiBody({ type: UsageCountsDto })
  @ApiOkResponse({ type: UsageSourceDto })
  save(@CurrentUser() actor: Actor, @Res({ passthrough: true }) reply: FastifyReply): Promise<UsageSourceDto> {
    return this.usage.save(actor, reply);
  }

  @Delete('sources')
  @Requires('curator')
  @HttpCode(204)
  @ApiOperation({ summary: 'Drop the counts of a source' })
  @ApiNoContentResponse()
  forget(@CurrentUser() actor: Actor, @Query() query: UsageSourceQueryDto): Promise<void> {
    return this.usage.forget(actor, query.source);
  }

  @Get('suggestions')
  @Requires('curator')
  @ApiOperation({ summary: 'Unknown keywords that audited records use, commonest first' })
  @ApiOkResponse({ type: KeywordSuggestionListDto })
  suggestions(@Query() query: SuggestionsQueryDto, @Res({ passthrough: true }) reply: FastifyReply): Promise<Buffer> {
    return this.usage.suggestions(query, reply);
  }

  @Get('misses')
  @Requires('admin')
  @ApiOperation({
    summary: 'What people searched for or validated and did not find, commonest first',
    description: 'Nothing is kept about who asked. At most 2,500 misses of each kind are kept, for 180 days.',
  })
  @ApiOkResponse({ type: MissListDto })
  misses(@Query() query: MissesQueryDto, @Res({ passthrough: true }) reply: FastifyReply): Promise<Buffer> {
    // The table of misses is bounded, so even its longest page is small work.
    return this.offload.send(reply, 'misses', async () => ({ page: await this.missed.list(query) }), true);
  }

  @Delete('misses')
  @Requires('admin')
  @HttpCode(204)
  @ApiOperation({ summary: 'Start those counts afresh' })
  @ApiNoContentResponse()
  clearMisses(@CurrentUser() actor: Actor): Promise<void> {
    return this.missed.clear(actor);
  }
}
