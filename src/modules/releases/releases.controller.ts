import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Reader } from '../../core/reading/reader';
import { inTurns } from '../../core/turns';
import { jsonReply } from '../../workers/task';
import { ListQueryDto } from '../http/input';
import { bodyOf, Offload } from '../http/offload';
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
  async releases(@Query() query: ListQueryDto, @Res({ passthrough: true }) reply: FastifyReply) {
    // The notes of a large release take a few milliseconds to write.
    return bodyOf(reply, await inTurns(() => jsonReply(this.reader.releases(query) satisfies ReleaseListDto)));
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
