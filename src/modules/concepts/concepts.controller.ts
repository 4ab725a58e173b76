import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { Reader } from '../../core/reading/reader';
import { proposalsBehind } from '../../store/proposals/links';
import { Store } from '../../store/store';
import { ListQueryDto, ReleaseQueryDto } from '../http/input';
import { API } from '../http/openapi';
import { HistoryDto } from './change.dto';
import { ConceptReplyDto } from './concept.dto';

@Controller(`${API}/concepts`)
export class ConceptsController {
  constructor(
    private readonly reader: Reader,
    private readonly store: Store,
  ) {}

  @Get(':id')
  @ApiOperation({ summary: 'Get all the details of a current or retired concept' })
  @ApiOkResponse({ type: ConceptReplyDto })
  concept(@Param('id') id: string, @Query() query: ReleaseQueryDto): ConceptReplyDto {
    return this.reader.concept(id, query);
  }

  @Get(':id/history')
  @ApiOperation({ summary: 'List the changes to a concept, oldest first' })
  @ApiOkResponse({ type: HistoryDto })
  async history(@Param('id') id: string, @Query() query: ListQueryDto): Promise<HistoryDto> {
    const page = this.reader.history(id, query);
    const local = page.results.filter(({ release }) =>
      this.store.archive.releases.some((it) => it.name === release && it.kind === 'local'),
    );
    const rows = await proposalsBehind(this.store.orm.manager, local);
    const results = page.results.map((event) => {
      const proposals = rows
        .filter((it) => it.release === event.release)
        .map(({ id, number, title }) => ({ id, number, title }));
      return proposals.length > 0 ? { ...event, proposals } : event;
    });
    return { ...page, results };
  }
}
