import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { Requires } from '../accounts/access';
import { API } from '../http/openapi';
import { AuditListDto, AuditQueryDto } from './audit.dto';
import { AuditService } from './audit.service';

@Controller(`${API}/audit`)
export class AuditController {
  constructor(private readonly audit: AuditService) {}

  @Get()
  @Requires('admin')
  @ApiOperation({ summary: 'Who did what and when, newest first' })
  @ApiOkResponse({ type: AuditListDto })
  list(@Query() query: AuditQueryDto): Promise<AuditListDto> {
    return this.audit.list(query);
  }
}
