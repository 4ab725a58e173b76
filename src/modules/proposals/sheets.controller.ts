import { applyDecorators, Controller, HttpCode, Post, Query, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Actor } from '../../core/accounts/user';
import { WORKBOOK_TYPE } from '../../core/text/workbook/write';
import { CurrentUser, Requires } from '../accounts/access';
import { API } from '../http/openapi';
import { SheetCheckDto, SheetProposalDto } from './proposal.dto';
import { SheetQueryDto } from './requests.dto';
import { SheetsService } from './sheets.service';

const description =
  'CSV or .xlsx up to 5 MB, alone or in a form. New terms have a column for each level, a Path column, or Parent and Label ' +
  'columns. A worksheet has the columns scheme, value and write, and becomes redirects.';
const ApiSheetBody = () =>
  applyDecorators(ApiConsumes('text/csv', WORKBOOK_TYPE), ApiBody({ description, schema: { type: 'string' } }));

@ApiTags('Proposals')
@Controller(`${API}/proposals/spreadsheet`)
export class SheetsController {
  constructor(private readonly sheets: SheetsService) {}

  @Post()
  @Requires('contributor')
  @ApiOperation({
    summary: 'Make one proposal of a spreadsheet of new terms, or of a worksheet of faults',
    description:
      'A sheet of new terms has a column for each level, a `Path` column, or `Parent` and `Label` columns. A ' +
      'parent is a path, the UUID of a keyword, or the `id` or label of another row. An `id` is kept only if it ' +
      'is a UUID. `Definition`, `Rationale`, `Long_Name` and `Synonyms` are read too. A `Platform` column relates ' +
      'new instruments to platforms, and an `Instrument` column does the reverse; separate several names with ' +
      '`;`.',
  })
  @ApiSheetBody()
  @ApiCreatedResponse({ type: SheetProposalDto })
  propose(
    @Res({ passthrough: true }) reply: FastifyReply,
    @Query() query: SheetQueryDto,
    @CurrentUser() actor: Actor,
  ): Promise<Buffer> {
    return this.sheets.propose(actor, reply, query);
  }

  @Post('check')
  @HttpCode(200)
  @Requires('contributor')
  @ApiOperation({ summary: 'What a spreadsheet would propose, storing nothing' })
  @ApiSheetBody()
  @ApiOkResponse({ type: SheetCheckDto })
  check(@Res({ passthrough: true }) reply: FastifyReply, @Query() query: SheetQueryDto): Promise<Buffer> {
    return this.sheets.check(reply, query);
  }
}
