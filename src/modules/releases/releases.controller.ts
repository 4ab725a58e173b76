import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Reader } from '../../core/reading/reader';
import { ListQueryDto } from '../http/input';
import { Offload } from '../http/offload';
import { API } from '../http/openapi';
import { ChangeListDto, ChangesQueryDto, ReleaseListDto } from './releases.dto';

@Controller(`${API}/releases`)
export class ReleasesController {
  constructor(
    private readonly reader: Reader,
    private readonly offload: Offload,
  ) {}

  @Get()
  @ApiOperation({ summary: 'List the releases, newest first' })
  @ApiOkResponse({ type: ReleaseListDto })
  releases(@Query() query: ListQueryDto): ReleaseListDto {
    return this.reader.releases(query);
  }

  @Get(':name/changes')
  @ApiOperation({ summary: 'List what changed from another release to this one' })
  @ApiOkResponse({ type: ChangeListDto })
  changes(
    @Param('name') name: string,
    @Query() query: ChangesQueryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.offload.send(reply, 'changes', { name, query });
  }
}
