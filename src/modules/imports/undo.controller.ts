import { applyDecorators, Body, Controller, Param, Post, Query, Res } from '@nestjs/common';
import { ApiBody, ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Actor } from '../../core/accounts/user';
import { ValidsError } from '../../core/errors';
import { Store } from '../../store/store';
import { storeRetirement, storeRevert } from '../../store/releases/undo';
import { CurrentUser, Requires } from '../accounts/access';
import { API } from '../http/openapi';
import { UndoOptionsDto, UndoReportDto } from './undo.dto';

const Undoes = (summary: string) =>
  applyDecorators(
    ApiOperation({ summary }),
    ApiBody({ type: UndoOptionsDto, required: false }),
    ApiCreatedResponse({ type: UndoReportDto }),
    ApiOkResponse({ type: UndoReportDto, description: 'A dry run.' }),
  );

@Controller(API)
@ApiTags('Imports')
@Requires('admin')
export class UndoController {
  constructor(private readonly store: Store) {}

  @Post('releases/:name/revert')
  @Undoes('Make a new current release with the keywords of this one')
  revert(
    @CurrentUser() actor: Actor,
    @Param('name') name: string,
    @Query() query: UndoOptionsDto,
    @Body() body: UndoOptionsDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<UndoReportDto> {
    return storeRevert(this.store, name, optionsOf(query, body, reply), actor);
  }

  @Post('schemes/:scheme/retire')
  @Undoes('Make a new current release without this scheme')
  retire(
    @CurrentUser() actor: Actor,
    @Param('scheme') scheme: string,
    @Query() query: UndoOptionsDto,
    @Body() body: UndoOptionsDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<UndoReportDto> {
    return storeRetirement(this.store, scheme, optionsOf(query, body, reply), actor);
  }
}

/** An unknown option is refused, since a misspelt `dryRun` would otherwise make a release. */
function optionsOf(query: UndoOptionsDto, body: UndoOptionsDto | undefined, reply: FastifyReply): UndoOptionsDto {
  const given = [reply.request.query, reply.request.body].flatMap((part) => Object.keys(part ?? {}));
  const field = given.find((it) => it !== 'name' && it !== 'dryRun');
  if (field) throw new ValidsError('malformed', `"${field}" is not one of the options name and dryRun.`, { field });
  const dryRun = body?.dryRun || query.dryRun;
  if (dryRun) void reply.status(200);
  return { name: body?.name || query.name || undefined, dryRun };
}
