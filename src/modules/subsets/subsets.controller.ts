import { Body, Controller, Delete, Get, HttpCode, Param, Post, Put, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiNoContentResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor } from '../../core/accounts/user';
import { CurrentUser, Requires } from '../accounts/access';
import { ListQueryDto, ReleaseQueryDto } from '../http/input';
import { API } from '../http/openapi';
import { NewSubsetDto, SubsetContentDto, SubsetDto, SubsetListDto } from './subsets.dto';
import { SubsetsService } from './subsets.service';

@Controller(`${API}/subsets`)
export class SubsetsController {
  constructor(private readonly subsets: SubsetsService) {}

  @Get()
  @ApiOperation({ summary: 'List the subsets, which are named selections of branches' })
  @ApiOkResponse({ type: SubsetListDto })
  list(@Query() query: ListQueryDto): SubsetListDto {
    return this.subsets.list(query);
  }

  @Get(':name')
  @ApiOperation({ summary: 'Get a subset' })
  @ApiOkResponse({ type: SubsetDto })
  show(@Param('name') name: string, @Query() query: ReleaseQueryDto): SubsetDto {
    return this.subsets.show(name, query);
  }

  @Post()
  @Requires('curator')
  @ApiOperation({ summary: 'Define a subset' })
  @ApiCreatedResponse({ type: SubsetDto })
  create(@CurrentUser() actor: Actor, @Body() body: NewSubsetDto): Promise<SubsetDto> {
    return this.subsets.create(actor, body);
  }

  @Put(':name')
  @Requires('curator')
  @ApiOperation({ summary: "Replace a subset's title, description and branches" })
  @ApiOkResponse({ type: SubsetDto })
  replace(
    @CurrentUser() actor: Actor,
    @Param('name') name: string,
    @Body() body: SubsetContentDto,
  ): Promise<SubsetDto> {
    return this.subsets.replace(actor, name, body);
  }

  @Delete(':name')
  @Requires('curator')
  @HttpCode(204)
  @ApiOperation({ summary: 'Remove a subset' })
  @ApiNoContentResponse()
  remove(@CurrentUser() actor: Actor, @Param('name') name: string): Promise<void> {
    return this.subsets.remove(actor, name);
  }
}
