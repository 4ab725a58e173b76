import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { asKeyword, linesOf, rewritten } from '../../shared/keywords';
import { useRelease } from '../address';
import { client } from '../api/client';
import { Section } from '../components/page';
import { Loaded } from '../components/states';
import { download } from '../download';
import { count } from '../format';
import { Tally, Verdicts } from './verdicts';

export function KeywordResults({ scheme, text }: { scheme: string; text: string }) {
  const release = useRelease();
  const check = useQuery({
    queryKey: ['check', scheme, release, text],
    placeholderData: keepPreviousData,
    queryFn: async ({ signal }) => {
      const asked = linesOf(text).flatMap((value, i) => (value ? { scheme, value, line: i + 1 } : []));
      const body = { keywords: asked.map(({ value }) => asKeyword(scheme, value)) };
      const { data } = await client.POST('/api/v1/validate', { params: { query: { release } }, body, signal });
      return asked.map((it, i) => ({ ...data!.results[i]!, ...it }));
    },
  });
  const fixes = new Map(check.data?.flatMap((it) => (it.fix ? [[it.line, rewritten(it.value, it, it.fix)]] : [])));
  const save = () => {
    const mended = text.split('\n').map((line, i) => fixes.get(i + 1) ?? line);
    download(`${scheme}.txt`, new Blob([mended.join('\n')], { type: 'text/plain' }));
  };
  return (
    <Section
      title="Keywords"
      actions={
        <div className="row">
          {check.data && <Tally lines={check.data} />}
          {fixes.size > 0 && (
            <button className="primary small" disabled={check.isPlaceholderData} onClick={save}>
              Download with {count(fixes.size, 'fix', 'fixes')}
            </button>
          )}
        </div>
      }
    >
      <Loaded query={check}>{(lines) => <Verdicts lines={lines} />}</Loaded>
    </Section>
  );
}
