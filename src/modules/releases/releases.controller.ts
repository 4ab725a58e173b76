import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { Reader } from '../../core/reading/reader';
import { ListQueryDto } from '../http/input';
import { API } from '../http/openapi';
import { ChangeListDto, ChangesQueryDto, ReleaseListDto } from './releases.dto';

@Controller(`${API}/releases`)
export class ReleasesController {
  constructor(private readonly reader: Reader) {}

  @Get()
  @ApiOperation({ summary: 'Every release, newest first' })
  @ApiOkResponse({ type: ReleaseListDto })
  releases(@Query() query: ListQueryDto): ReleaseListDto {
    return this.reader.releases(query);
  }

  @Get(':name/changes')
  @ApiOperation({ summary: 'What changed from another release to this one' })
  @ApiOkResponse({ type: ChangeListDto })
  changes(@Param('name') name: string, @Query() query: ChangesQueryDto): ChangeListDto {
    return this.reader.changes(name, query);
  }
}
